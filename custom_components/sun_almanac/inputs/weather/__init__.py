"""What a weather entity says."""
