using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Checks.Reactions;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>The design combination behind each extreme force, load by load, so that a checker can redo it.</summary>
internal static class DesignCombinations
{
    private const int MostLoads = 16;
    private const double NegligibleShare = 1e-3;

    public static void Write(SheetWriter sheet, AnalysedBeam beam)
    {
        Scheme scheme = beam.Scheme;
        bool isPlain = scheme.IsPlainSpan && scheme.Loads.IsAllDownward && !scheme.IsPatterned;
        if (isPlain || scheme.Loads.All.Count is 0 or > MostLoads)
        {
            return;
        }

        Text caption = new(
            "The design combinations that govern. Each load, by its number in brackets, has all its factors "
            + "together, and its extent in m where that is not the whole of it",
            "Определяющие расчётные сочетания. При каждой нагрузке (номер в скобках) дано произведение всех её "
            + "коэффициентов и, если она действует не целиком, участок в м");
        Column[] columns =
        [
            new("", 16),
            sheet.Column("Value", "Значение", 24),
            sheet.Column("x", Unit.M, 14),
            sheet.Column("Combination", "Сочетание", 121, Align.Left),
        ];
        sheet.Table(caption, columns, Rows(sheet, beam));
    }

    private static IEnumerable<RichText[]> Rows(SheetWriter sheet, AnalysedBeam beam)
    {
        Superposition design = beam.Design();
        Scheme scheme = beam.Scheme;
        RichText[] Row(string symbol, Unit unit, double x, int sign, Func<LoadPart, double> effect)
        {
            Arrangement worst = design.Worst(part => sign * effect(part));
            RichText value = RichText.Markup(unit.Show(worst.Sum(effect), sheet.Language));
            return [RichText.Symbol(symbol), value, sheet.Number(Math.Round(x), Unit.M), Terms(sheet, scheme, worst)];
        }

        double least = NegligibleShare * Math.Abs(design.Moment.Largest().Value);
        foreach ((string symbol, int sign) in new[] { ("M_max", 1), ("M_min", -1) })
        {
            Extreme peak = design.Moment.Peak(sign);
            if (sign * peak.Value > least)
            {
                yield return Row(symbol, Unit.KNm, scheme.Mesh.X(peak.At), sign, part => part.Moment[peak.At]);
            }
        }

        Extreme shear = design.Shear.Largest();
        yield return Row("Q", Unit.KN, scheme.Mesh.X(shear.At), Math.Sign(shear.Value), part => part.Shear[shear.At]);
        if (DesignReactions.Of(beam).MinBy(reaction => reaction.Least) is { Least: < 0 } lifted)
        {
            yield return Row("R_min", Unit.KN, lifted.X, -1, part => part.Reactions[lifted.Index].Force);
        }
    }

    private static RichText Terms(SheetWriter sheet, Scheme scheme, Arrangement arrangement)
    {
        AppliedLoad[] acting = [.. arrangement.Loads];
        List<Text> terms = [];
        foreach (AppliedLoad whole in scheme.Loads.All)
        {
            AppliedLoad[] parts = [.. acting.Where(part => part.Number == whole.Number)];
            foreach ((double from, double to, double factor) in Extents(parts))
            {
                bool isWhole = to - from > whole.To - whole.From - Beam.SamePoint;
                Text extent = isWhole ? Text.Same("") : Text.Of($"[{Unit.M.FromModel(from)}…{Unit.M.FromModel(to)}]");
                terms.Add(Text.Of($"{factor}·({whole.Number}){extent}"));
            }
        }

        if (scheme.Loads.Groups.Any(group => group.Sense == Sense.Settlement && arrangement.Factors[group.Index] > 0))
        {
            terms.Add(new("settlements", "осадки"));
        }

        return Text.Join(" + ", terms).In(sheet.Language);
    }

    /// <summary>The lengths over which the parts of one load add up to one factor.</summary>
    private static List<(double From, double To, double Factor)> Extents(AppliedLoad[] parts)
    {
        if (parts is [{ Type: not LoadType.Distributed } point, ..])
        {
            return [(point.From, point.To, parts.Sum(part => part.Scale))];
        }

        double[] edges = [.. parts.SelectMany(part => new[] { part.From, part.To }).Distinct().Order()];
        List<(double From, double To, double Factor)> extents = [];
        foreach ((double from, double to) in edges.Zip(edges.Skip(1)))
        {
            double sum = parts.Where(part => part.From <= from && part.To >= to).Sum(part => part.Scale);
            double factor = Math.Round(sum, 9);
            if (extents is [.., var last] && last.To == from && last.Factor == factor)
            {
                extents[^1] = (last.From, to, factor);
            }
            else if (factor != 0)
            {
                extents.Add((from, to, factor));
            }
        }

        return extents;
    }
}
