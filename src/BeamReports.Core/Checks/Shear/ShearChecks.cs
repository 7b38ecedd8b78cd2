using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Shear;

internal sealed record StrutFinding(Check Check, Station At, double Web, double EffectiveDepth, Duration Duration);

/// <param name="Inclined">Null if no section could be checked, or if there is no shear.</param>
/// <param name="NeedsStirrups">A section that the concrete alone does not carry and whose stirrups are not given.</param>
internal sealed record ShearFindings(StrutFinding Strut, (Check Check, InclinedSection Section)? Inclined, InclinedSection? NeedsStirrups);

/// <summary>Shear strength of a concrete beam: the strut between inclined cracks, and the inclined sections.</summary>
internal sealed class ShearChecks(AnalysedBeam beam)
{
    private readonly Scheme scheme = beam.Scheme;
    private readonly ConcreteSections sections = beam.Sections;
    private readonly double[] offsets =
        [.. beam.Scheme.Stretches.Select(s => Offset(s, Works(beam, s, 1), Works(beam, s, -1)))];

    public ShearFindings Run(Findings findings)
    {
        StrutFinding strut = AnalysedBeam.Durations.Select(duration => Strut(beam.Design(duration).Shear, duration)).MaxBy(found => found.Check.Utilization)!;
        strut = strut with { Check = findings.Add(strut.Check with { Detail = CheckDetails.Strut }, strut.At) };

        InclinedSections[] searches = [.. AnalysedBeam.Durations.Select(duration =>
            new InclinedSections(scheme, beam.Design(duration).Shear, new DesignStrengths(sections.Material, duration), EffectiveDepth).Search())];
        InclinedSection known = searches.Select(search => search.Known).MaxBy(section => section.Utilization);
        InclinedSection unknown = searches.Select(search => search.Unknown).MaxBy(section => section.Utilization);
        bool needsStirrups = unknown.Utilization > 1;
        if (needsStirrups)
        {
            Text where = findings.Where(unknown.Start);
            Text reason = Text.Of(
                $"Shear strength of inclined sections: the concrete alone does not carry the shear at {where}, and no stirrups are given",
                $"Прочность наклонных сечений: при {where} бетон без хомутов поперечную силу не воспринимает, а хомуты не заданы");
            findings.Skip(reason);
            findings.Open(CheckIds.StrengthShear, reason, Field.Stirrups);
            findings.Warn(scheme.Beam.Origin, Field.Stirrups, Text.Of(
                $"Shear was NOT checked: the beam needs stirrups at {where}. Give them in '{Field.Stirrups.Name()}', as 2Ø8/150.",
                $"Поперечная сила НЕ проверена: при {where} нужны хомуты. Задайте их в столбце «{Field.Stirrups.Name()}», например 2Ø8/150."));
        }

        InclinedSection weakest = !needsStirrups && unknown.Utilization > known.Utilization ? unknown : known;
        if (weakest.Utilization == 0)
        {
            return new ShearFindings(strut, null, needsStirrups ? unknown : null);
        }

        Check check = Check.Of(CheckIds.StrengthShear, weakest.Shear, weakest.Capacity, Unit.KN, Clauses.InclinedSection) with { Detail = CheckDetails.Inclined };
        return new ShearFindings(strut, (findings.Add(check, weakest.Start), weakest), needsStirrups ? unknown : null);
    }

    private static bool Works(AnalysedBeam beam, Stretch stretch, int sign) =>
        Faces.BarsOf(stretch.Given, sign).Area > 0 && beam.IsInTension(stretch, sign);

    /// <summary>The larger offset of the bars that work. Where none do, of those that exist; where none exist, a tenth of the height.</summary>
    private static double Offset(Stretch stretch, bool bottomWorks, bool topWorks)
    {
        bool none = !bottomWorks && !topWorks;
        double bottom = bottomWorks || none ? stretch.Given.BottomBarOffset ?? 0 : 0;
        double top = topWorks || none ? stretch.Given.TopBarOffset ?? 0 : 0;
        double lowest = Math.Min(stretch.Given.Height ?? 0, stretch.Given.EndHeight ?? 0);
        return Math.Max(bottom, top) is > 0 and var offset && offset < lowest ? offset : 0.1 * lowest;
    }

    private double EffectiveDepth(Station at) => scheme.StretchAt(at).OutlineAt(scheme.Mesh.X(at)).Height - offsets[scheme.StretchIndex(at.Element)];

    private StrutFinding Strut(Envelope shear, Duration duration)
    {
        var strengths = new DesignStrengths(sections.Material, duration);
        double Web(Station at) => scheme.StretchAt(at).OutlineAt(scheme.Mesh.X(at)).Web;
        double Capacity(Station at) => new ShearStrength<Real>(Web(at), EffectiveDepth(at), strengths.Rb, strengths.Rbt).Strut.Value;

        Station worst = scheme.IsPrismatic ? shear.Largest().At : Scan.Max(scheme.Mesh.All, at => shear.MagnitudeAt(at) / Capacity(at)).At;
        Check check = Check.Of(CheckIds.StrengthShear, shear.MagnitudeAt(worst), Capacity(worst), Unit.KN, Clauses.Strut);
        return new StrutFinding(check, worst, Web(worst), EffectiveDepth(worst), duration);
    }
}
