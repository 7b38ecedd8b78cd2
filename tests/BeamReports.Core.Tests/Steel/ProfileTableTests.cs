using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Steel;

public class ProfileTableTests
{
    private const double KilogramsPerMetreAndSquareMillimetre = 7.85e-3;

    private static readonly Dictionary<string, string> Tables = new()
    {
        ["Gost8239"] = Gost8239.Rows,
        ["Gost57837"] = Gost57837.Rows,
        ["Gost19425"] = Gost19425.Rows,
        ["Gost8240"] = Gost8240.Rows,
        ["Gost30245"] = Gost30245.Rows,
    };

    /// <summary>The rows, and the sums of h, b, s, t, r, A, Ix, Wx, Sx, Iy and mass, in the standards' units.</summary>
    public static TheoryData<string, int, double[]> ColumnSums => new()
    {
        {
            "Gost8239", 17,
            [5120, 2088, 117.8, 184.7, 206, 895.6,
             265696, 11687.8, 6729.2, 7829.9, 702.66]
        },
        {
            "Gost57837", 227,
            [92783.1, 61801.4, 4478.8, 6943.1, 4352.4, 62439.93,
             26056321.54, 964081.53, 577140.44, 4848821.35, 49018.1]
        },
        {
            "Gost19425", 5,
            [1530, 610, 44.2, 75, 61.5, 318.2,
             63140, 3488, 2014, 2296, 249.8]
        },
        {
            "Gost8240", 36,
            [7110, 2626, 197.8, 336.6, 342, 921.5,
             111191.2, 7572, 4387.02, 6736.71, 723.76]
        },
        {
            "Gost30245", 579,
            [97690, 66675, 3581.5, 3581.5, 4877.5, 21350.346,
             1844986.65, 137192.738, 83533.275, 1156308.827, 16759.228]
        },
    };

    [Fact]
    public void Every_row_agrees_with_its_geometry()
    {
        foreach (RolledProfile profile in RolledProfile.All)
        {
            // The outline leaves out the rounding of the flanges' tips, which GOST R 57837 does not have.
            bool isExact = profile.Family == ProfileFamily.ParallelFlangeBeam;
            double tolerance = isExact ? 0.002 : 0.015;
            void Agree(string what, double listed, double drawn, double within) =>
                Assert.True(Math.Abs((listed / drawn) - 1) <= within, $"{profile} {what}: {listed} for {drawn}");

            Integrals hollow = Integrals.Of(ProfileOutline.Hollow(profile));
            Integrals[] pieces = [.. ProfileOutline.Solids(profile).Select(Integrals.Of)];
            double area = pieces.Sum(piece => piece.Area) - hollow.Area;
            double inertia = pieces.Sum(piece => piece.Inertia) - hollow.Inertia;
            double firstMoment = pieces.Sum(piece => piece.HalfMoment) - hollow.HalfMoment;
            Agree("A", profile.Area, area, tolerance);
            Agree("Ix", profile.Inertia, inertia, tolerance);
            Agree("Wx", profile.SectionModulus, 2 * inertia / profile.Height, tolerance);
            Agree("Sx", profile.FirstMoment, firstMoment, tolerance);
            Agree("Iy", profile.Row.LateralInertia, pieces[0].Lateral - hollow.Lateral, isExact ? tolerance : 0.035);
            Agree("mass", profile.MassPerMetre, profile.Area * KilogramsPerMetreAndSquareMillimetre, 0.005);
        }
    }

    // A slip in a radius moves the geometry less than rounding does, so the sums hold every figure.
    [Theory]
    [MemberData(nameof(ColumnSums))]
    public void Every_column_has_the_sum_of_the_published_table(string table, int count, double[] sums)
    {
        double[][] rows = [.. ProfileRow.Read(Tables[table]).Select(InPublishedUnits)];

        Assert.Equal(count, rows.Length);
        Assert.All(sums.Index(), sum => Assert.Equal(sum.Item, rows.Sum(row => row[sum.Index]), 1e-3));
    }

    /// <summary>z0 of GOST 8240 in cm, from the lightest channel up.</summary>
    [Theory]
    [InlineData(
        "У",
        new[] { 1.16, 1.24, 1.31, 1.44, 1.54, 1.67, 1.8, 2, 1.94, 2.13, 2.07, 2.21, 2.42, 2.47, 2.52, 2.59, 2.68, 2.75
        })]
    [InlineData(
        "П",
        new[] { 1.21, 1.29, 1.38, 1.53, 1.66, 1.82, 1.97, 2.19, 2.14, 2.36, 2.3, 2.47, 2.72, 2.78, 2.83, 2.9, 2.99,
        3.05 })]
    public void A_channel_has_its_centroid_where_the_standard_says(string series, double[] published)
    {
        RolledProfile[] channels = [.. RolledProfile.OfSeries(series)];

        Assert.Equal(published.Length, channels.Length);
        Assert.All(channels.Zip(published), pair =>
        {
            (double X, double Y)[] outline = ProfileOutline.Solids(pair.First).Single();
            Near.Equal(10 * pair.Second, Integrals.Of(outline).Centroid - outline.Min(corner => corner.X), 0.025);
        });
    }

    /// <summary>Each band is its thicknesses in mm, and then Ryn/Ry.</summary>
    [Theory]
    [InlineData("В.3", "С235", "2-4 235/230")]
    [InlineData("В.3", "С245", "2-20 245/240")]
    [InlineData("В.3", "С255", "2-3.9 255/250, 4-10 245/240, 10-20 245/240, 20-40 235/230")]
    [InlineData("В.3", "С345", "2-10 345/340, 10-20 325/320, 20-40 305/300, 40-60 285/280, 60-80 275/270, "
        + "80-160 265/260")]
    [InlineData("В.3", "С355", "2-16 355/350, 16-40 345/340, 40-60 335/330, 60-80 325/320, 80-100 315/310, "
        + "100-160 295/285")]
    [InlineData("В.3", "С390", "5-16 390/380, 16-40 390/380, 40-60 385/375, 60-80 375/365, 80-100 365/355, "
        + "100-160 360/350")]
    [InlineData("В.3", "С440", "5-16 440/430, 16-40 440/430, 40-60 430/430, 60-80 425/415, 80-100 415/405, "
        + "100-160 405/395")]
    [InlineData("В.4", "С255Б", "0-10 255/250, 10-20 245/240, 20-40 235/230, 40-60 235/230, 60-80 225/220, "
        + "80-100 215/210")]
    [InlineData("В.4", "С345Б", "0-10 345/335, 10-20 325/315, 20-40 305/300, 40-60 285/280")]
    [InlineData("В.4", "С355Б", "0-20 355/345, 20-40 345/335, 40-60 340/325, 60-80 325/315, 80-100 315/305")]
    [InlineData("В.4", "С390Б", "0-30 390/380, 30-60 370/360, 60-80 360/350, 80-100 350/340")]
    [InlineData("В.4", "С440Б", "0-20 440/430, 20-30 430/420, 30-80 420/410, 80-100 400/390")]
    [InlineData("В.5", "С245", "4-20 245/240, 20-40 235/230")]
    [InlineData("В.5", "С255", "4-10 255/250, 10-20 245/240, 20-40 235/230")]
    [InlineData("В.5", "С345", "4-10 345/340, 10-20 325/320, 20-40 305/300")]
    [InlineData("В.5", "С345К", "4-10 345/340")]
    [InlineData("В.5", "С355", "5-16 355/350, 16-40 345/340, 40-60 340/330")]
    [InlineData("В.5", "С390", "5-10 390/380, 10-20 380/370, 20-40 370/360, 40-60 365/350")]
    [InlineData("В.5", "С440", "5-10 440/430, 10-20 440/430, 20-40 430/420, 40-60 420/410")]
    public void A_grade_has_the_strengths_of_annex_B(string table, string grade, string bands)
    {
        IEnumerable<string> listed = SteelTable.Bands
            .Where(band => band.Grade == grade && SteelStrength.Table(band.Product).English == $"SP 16, table {table}")
            .Select(band => FormattableString.Invariant($"{band.From}-{band.To} {band.Ryn}/{band.Ry}"));

        Assert.Equal(bands, string.Join(", ", listed));
    }

    [Fact]
    public void Annex_B_has_no_other_rows() => Assert.Equal(73, SteelTable.Bands.Count);

    [Theory]
    [InlineData("С255", null, 3.9, 250)]
    [InlineData("С255", null, 4, 240)]
    [InlineData("С345", null, 10, 340)]
    [InlineData("С345", null, 10.1, 320)]
    [InlineData("С345", "30Б1", 8, 335)]
    [InlineData("С245", "30Б1", 8, 240)]
    [InlineData("С255", "24М", 10, 250)]
    [InlineData("С255", "200x100x6", 6, 240)]
    [InlineData("С245", null, 21, null)]
    public void The_strength_goes_by_product_and_thickness(string grade, string? name, double thickness, int? ry)
    {
        RolledProfile? profile = name is null ? null : RolledProfile.Named(name);

        Assert.Equal(ry, SteelStrength.Band(SteelGrade.Named(grade), profile, thickness)?.Ry);
    }

    [Theory]
    [InlineData("I", "10", 17)]
    [InlineData("Б", "10Б1", 50)]
    [InlineData("М", "18М", 5)]
    [InlineData("С", "13С1", 14)]
    [InlineData("П", "5П", 18)]
    [InlineData("2[У", "2[5У", 18)]
    [InlineData("□", "50x25x2", 579)]
    public void A_series_starts_with_its_lightest(string series, string lightest, int count)
    {
        RolledProfile[] profiles = [.. RolledProfile.OfSeries(series)];

        Assert.Equal((lightest, count), (profiles[0].Name, profiles.Length));
    }

    [Fact]
    public void No_two_profiles_share_a_name() => Assert.Distinct(RolledProfile.All.Select(profile => profile.Name));

    private static double[] InPublishedUnits(ProfileRow row) =>
    [
        row.Height, row.Width, row.Web, row.Flange, row.Radius, row.Area / 1e2, row.Inertia / 1e4,
        row.Modulus / 1e3, row.FirstMoment / 1e3, row.LateralInertia / 1e4, row.Mass,
    ];

    /// <summary>Of a polygon that is symmetric about y = 0, by Green's theorem. Iy is about its own centroid.</summary>
    private sealed record Integrals(double Area, double Inertia, double HalfMoment, double Lateral, double Centroid)
    {
        public static Integrals Of((double X, double Y)[] corners)
        {
            (double area, double inertia, double halfMoment, double aboutAxis, double sideways) = (0, 0, 0, 0, 0);
            foreach (((double x, double y), (double u, double v)) in corners.Zip([.. corners.Skip(1), .. corners]))
            {
                double cross = (x * v) - (u * y);
                area += cross / 2;
                inertia += cross * ((y * y) + (y * v) + (v * v)) / 12;
                aboutAxis += cross * ((x * x) + (x * u) + (u * u)) / 12;
                sideways += cross * (x + u) / 6;

                // Only upright edges cross y = 0, so cutting their ends to it leaves the upper half.
                (double low, double high) = (Math.Max(y, 0), Math.Max(v, 0));
                halfMoment += ((x * high) - (u * low)) * (low + high) / 6;
            }

            double centroid = area == 0 ? 0 : sideways / area;
            return new Integrals(area, inertia, halfMoment, aboutAxis - (sideways * centroid), centroid);
        }
    }
}
