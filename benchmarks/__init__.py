"""Times and sizes, measured in one run. `make bench` prints them."""
