"""The emulated RP2040's USB console on a loopback socket, as mpremote's socket:// reaches it."""

import contextlib
import select
import socket
import threading


@contextlib.contextmanager
def cable(board):
    """The board runs only while something is connected."""
    stop = threading.Event()

    def relay(connection):
        with connection, contextlib.suppress(ConnectionError):
            while not stop.is_set():
                if select.select([connection], [], [], 0.002 * board.asleep())[0]:
                    if not (data := connection.recv(65536)):
                        return
                    board.send(data)
                board.run(500)
                connection.sendall(board.received)
                board.received.clear()

    def serve():
        while not stop.is_set():
            if select.select([listener], [], [], 0.05)[0]:
                relay(listener.accept()[0])

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=serve)
        thread.start()
        try:
            yield f"socket://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            stop.set()
            thread.join()
