using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Tests;

namespace BeamReports.Core.Tests.Codes.Concrete;

/// <summary>Sections of round sizes: a web of 200×500, with its tension bars at h0 = 450.</summary>
internal static class HandSections
{
    public static SectionTerms<Real> Rectangle(double bars, double compressedBars = 0, double compressedOffset = 40)
    {
        BarRow<Real> compressed = compressedBars > 0 ? new(compressedBars, compressedOffset) : default;
        return new(200, 500, 450, default, default, compressed, new(bars, 50));
    }

    /// <summary>With a compressed flange of 600×100.</summary>
    public static SectionTerms<Real> Tee(double bars, double compressedBars = 0, double compressedOffset = 40) =>
        Rectangle(bars, compressedBars, compressedOffset) with { CompressedFlange = Flange(600, 100) };

    public static Flange<Real> Flange(double width, double thickness) =>
        width > 0 ? new(width, thickness, (width - 200) * thickness) : default;

    public static ConcreteMaterial Material(string concrete = "B25", string rebar = "A400", double humidity = 60) =>
        new(ConcreteClass.Named(concrete), RebarClass.Named(rebar), humidity);

    /// <summary>To the five figures that the hand values have.</summary>
    public static void Same(double expected, Real actual) => Near.Equal(expected, actual.Value, 5e-5);
}
