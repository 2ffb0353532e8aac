"""The ground that everything stands on: arguments, the work limit, scalars and linear combinations."""
