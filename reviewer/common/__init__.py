"""What every layer uses: files, messages and English."""
