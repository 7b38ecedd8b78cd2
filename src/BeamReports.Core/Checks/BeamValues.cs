using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Reactions;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>The values of a result that belong to no check: forces, reactions and the foundation's pull.</summary>
internal static class BeamValues
{
    public static MemberResult Complete(AnalysedBeam beam, Findings findings)
    {
        if (beam.Beam.IsOneSection)
        {
            // These values are characteristic, and one section has design forces only.
            return findings.ToResult();
        }

        Response response = beam.Response;
        findings.Value(ValueNames.MomentMax, Math.Max(0, response.Moment.Peak(1).Value), Unit.KNm);
        findings.Value(ValueNames.MomentMin, Math.Min(0, response.Moment.Peak(-1).Value), Unit.KNm);
        findings.Value(ValueNames.ShearMax, Math.Abs(response.Shear.Largest().Value), Unit.KN);
        WarnOfPull(beam, findings);
        IEnumerable<Reaction> supports = response.Reactions.Where(reaction => reaction.Connection.IsSupport);
        DesignReaction[] design = DesignReactions.Of(beam);
        return findings.ToResult() with
        {
            Reactions = [.. supports.Select(reaction => Findings.Clean(reaction.Force, Unit.KN))],
            LargestDesignReactions = [.. design.Select(each => Findings.Clean(each.Largest, Unit.KN))],
            LeastDesignReactions = [.. design.Select(each => Findings.Clean(each.Least, Unit.KN))],
        };
    }

    private static void WarnOfPull(AnalysedBeam beam, Findings findings)
    {
        if (beam.Response.Pressure is not { } pressures)
        {
            return;
        }

        Extreme pull = pressures.Peak(-1);
        double noise = 1e-6 * Math.Max(pressures.Peak(1).Value, 1e-3);
        if (pull.Value >= -noise)
        {
            return;
        }

        Segment? segment = beam.Scheme.StretchAt(pull.At).Segment;
        Origin? row = segment?.Foundation is null ? beam.Beam.Origin : segment.Origin;
        Text pressure = Unit.KNPerM.Show(pull.Value);
        Text where = findings.Where(pull.At);
        Text fact = Text.Of(
            $"The foundation pressure is tensile, down to {pressure} at {where}.",
            $"Отпор основания растягивающий, до {pressure} при {where}.");
        Text meaning = new(
            "Soil cannot pull: unless the beam is anchored it lifts off there, and the real forces differ from these.",
            "Грунт не работает на отрыв: без анкеровки балка здесь отрывается, и усилия будут иными.");
        findings.Warn(row, Field.Foundation, Text.Join(" ", [fact, meaning]));
    }
}
