"""From QGIS features to arrays and back."""
