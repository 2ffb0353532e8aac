"""Partitions, set partitions, skew shapes, strips of boxes, tableaux, and tables labelled by partitions."""
