using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>What goes with a sagging (+1) or a hogging (−1) moment.</summary>
internal static class Faces
{
    /// <summary>The tension face, as the detail of a check.</summary>
    public static Text Name(int sign) => sign > 0 ? CheckDetails.Bottom : CheckDetails.Top;

    /// <summary>The tension face, as the subject of a sentence.</summary>
    public static Text Subject(int sign) =>
        sign > 0 ? new("The bottom face", "Нижняя грань") : new("The top face", "Верхняя грань");

    /// <summary>The bars of the tension face, as the subject of a sentence.</summary>
    public static Text BarsName(int sign) =>
        sign > 0 ? new("The bottom bars", "Нижние стержни") : new("The top bars", "Верхние стержни");

    public static Field BarsField(int sign) => sign > 0 ? Field.BottomBars : Field.TopBars;

    public static Bars BarsOf(Section section, int sign) =>
        (sign > 0 ? section.BottomBars : section.TopBars) ?? Bars.None;

    /// <summary>a of a face's bars; 0 if it has none.</summary>
    public static double OffsetOf(Section section, int sign)
    {
        double? offset = sign > 0 ? section.BottomBarOffset : section.TopBarOffset;
        return BarsOf(section, sign).Area > 0 ? offset ?? 0 : 0;
    }

    /// <summary>The row that gives a stretch its bars at that face.</summary>
    public static Origin? BarsOrigin(Beam beam, Stretch stretch, int sign) =>
        SetsBars(stretch.Segment, sign) ? stretch.Segment!.Origin : beam.Origin;

    public static bool SetsBars(Segment? segment, int sign) =>
        (sign > 0 ? segment?.Section.BottomBars : segment?.Section.TopBars) is not null;
}
