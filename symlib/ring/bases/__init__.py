"""The bases. Each is a subclass of `Basis` that holds its own rules; `ring.rules` says which they may be."""
