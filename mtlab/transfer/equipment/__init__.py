"""What a packing or a tray can do: correlations for mass transfer, flooding and pressure drop."""
