using BeamReports.Core.Model;

namespace BeamReports.Core.Codes.Sp16;

/// <summary>I-beams with tapered flanges, GOST 8239.</summary>
internal static class Gost8239
{
    // Name; h, b, s, t in mm; A in cm²; Ix in cm⁴; Wx and Sx in cm³; mass in kg/m.
    public static IReadOnlyList<RolledProfile> Profiles { get; } =
    [
        new(Family, "10", 100, 55, 4.5, 7.2, 12, 198, 39.7, 23, 9.46),
        new(Family, "12", 120, 64, 4.8, 7.3, 14.7, 350, 58.4, 33.7, 11.5),
        new(Family, "14", 140, 73, 4.9, 7.5, 17.4, 572, 81.7, 46.8, 13.7),
        new(Family, "16", 160, 81, 5, 7.8, 20.2, 873, 109, 62.3, 15.9),
        new(Family, "18", 180, 90, 5.1, 8.1, 23.4, 1290, 143, 81.4, 18.4),
        new(Family, "20", 200, 100, 5.2, 8.4, 26.8, 1840, 184, 104, 21),
        new(Family, "22", 220, 110, 5.4, 8.7, 30.6, 2550, 232, 131, 24),
        new(Family, "24", 240, 115, 5.6, 9.5, 34.8, 3460, 289, 163, 27.3),
        new(Family, "27", 270, 125, 6, 9.8, 40.2, 5010, 371, 210, 31.5),
        new(Family, "30", 300, 135, 6.5, 10.2, 46.5, 7080, 472, 268, 36.5),
        new(Family, "33", 330, 140, 7, 11.2, 53.8, 9840, 597, 339, 42.2),
        new(Family, "36", 360, 145, 7.5, 12.3, 61.9, 13380, 743, 423, 48.6),
        new(Family, "40", 400, 155, 8.3, 13, 72.6, 19062, 953, 545, 57),
        new(Family, "45", 450, 160, 9, 14.2, 84.7, 27696, 1231, 708, 66.5),
        new(Family, "50", 500, 170, 10, 15.2, 100, 39727, 1589, 919, 78.5),
        new(Family, "55", 550, 180, 11, 16.5, 118, 55962, 2035, 1181, 92.6),
        new(Family, "60", 600, 190, 12, 17.8, 138, 76806, 2560, 1491, 108),
    ];

    private static ProfileFamily Family => ProfileFamily.TaperedFlangeBeam;
}
