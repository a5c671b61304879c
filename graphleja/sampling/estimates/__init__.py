"""From figures to an `Estimate`, with its notes, its printout and its plot."""
