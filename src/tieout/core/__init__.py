"""What every layer uses: errors, files, SQL quoting, the home, settings and the trading day."""
