using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>Cuts the flanges of a concrete beam to the widths that count (8.1.11), span by span.</summary>
internal static class EffectiveFlanges
{
    public static IReadOnlyList<Stretch> Cut(Beam beam, IReadOnlyList<Stretch> whole) =>
        beam.Concrete is null || !whole.Any(HasFlange) ? whole : [.. whole.SelectMany(each => Cut(beam, each))];

    public static bool HasFlange(Stretch stretch) =>
        stretch.Whole.OutlineAt(stretch.Start) is { TopOverhangArea: > 0 } or { BottomOverhangArea: > 0 };

    /// <summary>The length between the supports around x. An overhang takes that of the span it continues.</summary>
    public static double SpanAt(Beam beam, double x)
    {
        double[] edges = beam.EdgesWithSprings();
        int last = edges.Length - 2;
        int span = Math.Clamp(Array.FindLastIndex(edges, edge => edge <= x), 0, last);
        double Length(int index) => edges[index + 1] - edges[index];

        int continued = span switch
        {
            0 when last > 0 && beam.LeftEnd == EndCondition.Free => 1,
            > 0 when span == last && beam.RightEnd == EndCondition.Free => last - 1,
            _ => span,
        };
        return Math.Max(Length(span), Length(continued));
    }

    /// <summary>The widest overhang that counts, from the face of the web.</summary>
    public static T Overhang<T>(FlangeKind? kind, T span, T thickness, double height)
        where T : struct, IQuantity<T>
    {
        T bySpan = FlangeOverhang.BySpan(span);
        return FlangeOverhang.Thicknesses(kind, thickness.Value, height) is { } times
            ? T.Min(bySpan, times * thickness)
            : bySpan;
    }

    /// <summary>A stretch is parted only where the widths that count change.</summary>
    private static List<Stretch> Cut(Beam beam, Stretch stretch)
    {
        bool IsInside(double x) => x > stretch.Start + Beam.SamePoint && x < stretch.End - Beam.SamePoint;

        List<(double End, Section Counted)> parts = [];
        double start = stretch.Start;
        foreach (double end in beam.EdgesWithSprings().Where(IsInside).Append(stretch.End))
        {
            Section counted = Counted(beam.Flange, stretch, SpanAt(beam, (start + end) / 2));
            if (parts is [.., var last] && last.Counted == counted)
            {
                parts.RemoveAt(parts.Count - 1);
            }

            parts.Add((end, counted));
            start = end;
        }

        List<Stretch> cut = [];
        foreach ((double end, Section counted) in parts)
        {
            cut.Add(Part(stretch, cut is [.., var before] ? before.End : stretch.Start, end, counted));
        }

        return cut;
    }

    private static Stretch Part(Stretch stretch, double start, double end, Section counted)
    {
        Section Trimmed(Section section) => section with
        {
            Height = stretch.OutlineAt(start).Height,
            EndHeight = stretch.OutlineAt(end).Height,
        };

        Section? uncut = counted == stretch.Given ? null : Trimmed(stretch.Given);
        return stretch with { Start = start, End = end, Given = Trimmed(counted), Uncut = uncut };
    }

    private static Section Counted(FlangeKind? kind, Stretch stretch, double span)
    {
        Outline outline = stretch.OutlineAt(stretch.Start);
        double? Narrowed(double width, double thickness)
        {
            double widest = outline.Web + (2 * Overhang<Real>(kind, span, thickness, stretch.LargestHeight).Value);
            return width > widest + Beam.SamePoint ? widest : null;
        }

        Section given = stretch.Given;
        return given with
        {
            TopFlangeWidth = Narrowed(outline.TopWidth, outline.TopThickness) ?? given.TopFlangeWidth,
            BottomFlangeWidth = Narrowed(outline.BottomWidth, outline.BottomThickness) ?? given.BottomFlangeWidth,
        };
    }
}
