"""GIS files, which GDAL reads and writes."""
