namespace BeamReports.Core.Codes.Tables;

/// <summary>I-beams for monorails, series М, GOST 19425.</summary>
internal static class Gost19425
{
    /// <inheritdoc cref="ProfileRow.Read"/>
    public const string Rows = """
        name    h    b     s   t     r     A     Ix    Wx   Sx   Iy  mass
        18М   180   90     7  12     9  32.9   1760   196  113  130  25.8
        24М   240  110   8.2  14  10.5  48.7   4640   387  223  276  38.3
        30М   300  130     9  15    12    64   9500   633  364  480  50.2
        36М   360  130   9.5  16    14  73.8  15340   852  493  518  57.9
        45М   450  150  10.5  18    16  98.8  31900  1420  821  892  77.6
        """;
}
