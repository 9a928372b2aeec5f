"""A small project to try pyver on."""

__version__ = "1.4.0"
