using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Shear;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using MathNet.Numerics.RootFinding;

namespace BeamReports.Core.Verification;

/// <summary>Textbook examples of inclined sections. They are quoted at second hand.</summary>
internal static class InclinedExamples
{
    public static IEnumerable<Comparison> Run() => [SupportShear(), Shear(), .. Moments()];

    private static Text Krakovsky(string number) => Text.Of($"Krakovsky, {number}", $"Краковский, {number}");

    /// <summary>The source deducts all of the load along the section, as a permanent one, and has γb1 = 1.</summary>
    private static Comparison SupportShear()
    {
        const double Load = 30;
        static double Utilization(double span)
        {
            Beam plain = CodeExamples.Rectangle(span, "B20", 220, 500, Bars.Of(3, 32), 50);
            var beam = new AnalysedBeam(Loaded(plain, new Stirrups(2, 6, 150), Load));
            return new InclinedSearch(beam, Duration.Short, Stirrups.None).Run().Utilization;
        }

        double longest = Brent.FindRoot(span => Utilization(span) - 1, 7000, 10000, 1e-6);
        Text source = Text.Same("Đoàn Thị Quỳnh Mai (TCVN 5574), 3.2");
        Text quantity = new("largest support shear", "наибольшая сила на опоре");
        return new(source, quantity, 128.31, Unit.KN.FromModel(Load * longest / 2), 0.001, Unit.KN);
    }

    private static Beam Loaded(Beam plain, Stirrups stirrups, double designLoad) => plain with
    {
        Section = plain.Section with { Stirrups = stirrups },
        Permanent = designLoad,
        PermanentFactor = 1,
    };

    private static Comparison Shear()
    {
        Beam plain = CodeExamples.Rectangle(5500, "B20", 200, 400, Bars.Of(3, 28), 40);
        Beam beam = Loaded(plain, new Stirrups(3, 8, 150), 50);
        Check check = PublishedExamples.Solve(beam).Result.Checks.Single(each => each.Detail == CheckDetails.Inclined);
        Text quantity = new("utilization in shear", "использование по поперечной силе");
        return new(Krakovsky("V.В.2.1"), quantity, 0.903, check.Utilization, 0.002, Unit.None);
    }

    /// <summary>The source takes the perimeter of one Ø28 bar, a bond of 2.6 MPa, and Msw at C = h0.</summary>
    private static IEnumerable<Comparison> Moments()
    {
        const double Rs = 435, Diameter = 28, Depth = 360, Intensity = 85.85;
        Real length = Bond.BasicLength<Real>(Rs, Diameter, 2.6);
        Text quantity = new("moment of an inclined section", "момент в наклонном сечении");
        (string Number, double Embedded, double Spacing, double Published)[] cases =
            [("V.Г.1.1", 740, 200, 60.4), ("V.Г.1.4", 500, 200, 42.6), ("V.Г.1.6", 740, 150, 62.2)];
        foreach ((string number, double embedded, double spacing, double published) in cases)
        {
            Real force = Bond.Force<Real>(Rs, Bars.Of(1, Diameter).Area, embedded, length);
            Real ofBars = InclinedMomentStrength.OfBars<Real>(force, Depth);
            Real ofStirrups = InclinedMomentStrength.OfStirrups<Real>(Intensity * 200 / spacing, Depth, 0);
            double computed = Unit.KNm.FromModel((ofBars + ofStirrups).Value);
            yield return new(Krakovsky(number), quantity, published, computed, 0.002, Unit.KNm);
        }
    }
}
