using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Detailing;

/// <summary>The bars of one face of a stretch, laid out in rows.</summary>
/// <param name="Stretch">As it is built, with its whole flanges.</param>
/// <param name="Offset">Their a.</param>
internal sealed record LaidFace(Stretch Stretch, Station At, int Sign, Bars Bars, double Offset, BarLayout Layout)
{
    public bool StirrupsWork { get; private init; }

    /// <summary>The largest cover that a leaves. Rows that do not fit are a fault of fit, not of cover.</summary>
    public double CoverByOffset => Math.Round(Offset - Rise - (Layout.Thickest / 2), 6);

    /// <summary>From the row at the face to the centroid, where the rows can be built.</summary>
    public double Rise => Layout.FitsAt(Offset) ? Layout.CentroidRise : 0;

    /// <summary>From the face to the far side of the last row.</summary>
    public double Reach => Offset + Layout.BeyondCentroid;

    public Text Name => Text.Of($"{Faces.BarsField(Sign).Name()} {Bars.Name()}");

    public static List<LaidFace> AllOf(AnalysedBeam beam)
    {
        List<LaidFace> faces = [];
        for (int i = 0; i < beam.Scheme.Stretches.Count; i++)
        {
            Stretch stretch = beam.Scheme.Stretches[i].Whole;
            var at = new Station(beam.Scheme.RangeOf(stretch).First, 0);
            bool stirrupsWork = BeamWeb.Of(beam).StirrupsWork(i);
            foreach (int sign in (ReadOnlySpan<int>)[1, -1])
            {
                if (Faces.BarsOf(stretch.Given, sign) is { Area: > 0 } bars)
                {
                    LocalSection section = stretch.At(stretch.Start);
                    var layout = BarLayout.Of(bars, section, sign, beam.Beam.Exposure, stirrupsWork);
                    double offset = Faces.OffsetOf(stretch.Given, sign);
                    faces.Add(new LaidFace(stretch, at, sign, bars, offset, layout) { StirrupsWork = stirrupsWork });
                }
            }
        }

        return faces;
    }
}
