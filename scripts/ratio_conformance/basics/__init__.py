"""What every stage needs: the one error, files, editions and versions."""
