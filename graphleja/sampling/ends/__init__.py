"""Which two columns of a table hold the ends of its edges."""
