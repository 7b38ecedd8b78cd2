using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>Other bars, and other stirrups. The change goes to the row that gives them where they fail.</summary>
internal static class BarRemedies
{
    public static Remedy MoreBars(Beam beam, Stretch stretch, int sign)
    {
        Text range = sign > 0
            ? new("other bottom bars that fit", "другая нижняя арматура в пределах ширины")
            : new("other top bars that fit", "другая верхняя арматура в пределах ширины");
        var sought = new Sought(BottomBars: sign > 0, TopBars: sign < 0, Stirrups: false)
        {
            Segment = Faces.SetsBars(stretch.Segment, sign) ? stretch.Segment : null,
            IsAdvice = true,
        };
        return new Remedy(range, []) { Sought = sought };
    }

    public static Remedy CloserStirrups(Beam beam, Stretch stretch)
    {
        Segment? segment = stretch.Segment?.Section.Stirrups is null ? null : stretch.Segment;
        var sought = new Sought(BottomBars: false, TopBars: false, Stirrups: true) { Segment = segment };
        return new Remedy(new Text("other stirrups", "другие хомуты"), []) { Sought = sought };
    }
}
