"""What programs call. The package's __init__ lists the public names."""
