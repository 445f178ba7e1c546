"""One module for each calculator, holding its `CALCULATOR`; `common` has what several of them share."""
