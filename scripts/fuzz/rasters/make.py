"""Writes the fuzzer's GeoTIFF seeds beside this file. Needs python3-gdal."""
import os
import numpy
from osgeo import gdal, osr

TILES = 'TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16'
SEEDS = {
    'plain': ('Float32', 'BLOCKYSIZE=2', 'EPSG:25832'),
    'lzw': ('Int16', 'COMPRESS=LZW PREDICTOR=2 ENDIANNESS=BIG', 'EPSG:4326'),
    'deflate': ('Float64', f'COMPRESS=DEFLATE PREDICTOR=3 BIGTIFF=YES {TILES}', 'EPSG:2263+6360'),
    'packbits': ('UInt16', 'COMPRESS=PACKBITS NBITS=12', '+proj=lcc +lat_1=43 +lat_2=45 +lon_0=9 +ellps=GRS80'),
    'zstd': ('Int32', 'COMPRESS=ZSTD', 'EPSG:27700'),
    'lerc': ('Float32', 'COMPRESS=LERC', 'EPSG:32633'),
}

gdal.UseExceptions()
gdal.SetConfigOption('GDAL_TIFF_INTERNAL_MASK', 'YES')
for name, (kind, options, code) in SEEDS.items():
    path = os.path.join(os.path.dirname(__file__), f'{name}.tif')
    made = gdal.GetDriverByName('GTiff').Create(path, 7, 5, 1, gdal.GetDataTypeByName(kind), options.split())
    made.SetGeoTransform([9, 0.01, 0.001 * (name == 'zstd'), 45, 0, -0.01])
    system = osr.SpatialReference()
    system.SetFromUserInput(code)
    made.SetSpatialRef(system)
    band = made.GetRasterBand(1)
    values = numpy.arange(35).reshape(5, 7) % 11
    band.WriteArray(values)
    band.SetNoDataValue(3)
    if name == 'lzw':
        band.SetScale(0.1)
    if name == 'packbits':
        made.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray((values > 1) * 255)
    made = band = None
