using BitMiracle.LibTiff.Classic;

namespace Fieldbound.Benchmarks;

/// <summary>Writes terrain with 1 m cells around the origin, in the site's own metres: a deflated TIFF in strips, and its world file.</summary>
internal static class Uplands
{
    public static void Write(int side, string path)
    {
        Random random = new(1);
        using Tiff tiff = Tiff.Open(path, "w");
        tiff.SetField(TiffTag.IMAGEWIDTH, side);
        tiff.SetField(TiffTag.IMAGELENGTH, side);
        tiff.SetField(TiffTag.BITSPERSAMPLE, 32);
        tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
        tiff.SetField(TiffTag.SAMPLEFORMAT, SampleFormat.IEEEFP);
        tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISBLACK);
        tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
        tiff.SetField(TiffTag.COMPRESSION, Compression.ADOBE_DEFLATE);
        tiff.SetField(TiffTag.ROWSPERSTRIP, 1);
        double first = (side - 1) / 2.0;
        float[] cells = new float[side];
        byte[] bytes = new byte[sizeof(float) * side];
        for (int row = 0; row < side; row++)
        {
            for (int column = 0; column < side; column++)
            {
                cells[column] = (float)Math.Round(Altitude(column - first, first - row) + (0.2 * random.NextDouble()), 2);
            }

            Buffer.BlockCopy(cells, 0, bytes, 0, bytes.Length);
            tiff.WriteScanline(bytes, row);
        }

        File.WriteAllText(Path.ChangeExtension(path, ".tfw"), Invariant($"1\n0\n0\n-1\n{-first}\n{first}\n"));
    }

    /// <summary>Hills of 25 m with swells of 3 m on them, and slopes of up to 20%.</summary>
    private static double Altitude(double x, double y) =>
        400 + (25 * Math.Sin(x / 260) * Math.Cos(y / 330)) + (3 * Math.Sin((x + y) / 45) * Math.Sin(y / 37));
}
