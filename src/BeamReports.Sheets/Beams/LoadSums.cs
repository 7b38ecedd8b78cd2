using BeamReports.Core;
using BeamReports.Core.Analysis;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Sheets.Beams;

/// <summary>Where a few uniform loads are all that bends a beam: their sum in each combination.</summary>
internal static class LoadSums
{
    private const int MostTerms = 8;

    public static bool ArePrinted(Scheme scheme) =>
        scheme.Loads.All is { Count: > 0 and <= MostTerms } loads
        && loads.All(load => load.IsUniformOver(scheme.Beam.Length));

    public static void Write(SheetWriter sheet, AnalysedBeam beam)
    {
        if (!ArePrinted(beam.Scheme))
        {
            return;
        }

        bool anyRises = !beam.Scheme.Loads.IsAllDownward;
        foreach ((Combination combination, Text name, string symbol) in NamedCombination.UsedBy(beam.Beam))
        {
            sheet.Step(name, Clauses.Loads, symbol, Sum(beam, combination, 1), Unit.KNPerM);
            if (anyRises && !combination.SustainedOnly)
            {
                Text least = Text.Of($"{name}, the least", $"{name}, наименьшая");
                string leastSymbol = combination.Design ? "q_d,min" : "q_min";
                sheet.Step(least, Clauses.Loads, leastSymbol, Sum(beam, combination, -1), Unit.KNPerM);
            }
        }
    }

    /// <summary>The largest sum, downward for a sign of +1 and upward for −1, with each factor shown.</summary>
    private static Term Sum(AnalysedBeam beam, Combination combination, int sign)
    {
        LoadSet loads = beam.Scheme.Loads;
        double Resultant(LoadGroup group) => loads.Factored(group.Loads, combination).Sum(load => load.Resultant);
        LoadGroup[] placed = loads.Rules.Place(group => sign * Resultant(group));

        Term sum = 0;
        foreach (AppliedLoad load in loads.All)
        {
            LoadGroup? group = placed.FirstOrDefault(each => each.Loads.Any(part => part.Number == load.Number));
            bool helps = sign * load.Value < 0;
            double gamma = helps ? Math.Min(load.Factor, LoadRules.FavourableFactor) : load.Factor;
            Term factor = combination.Design ? gamma : 1;
            Term share = combination.SustainedOnly ? LoadRules.SustainedShare(load.Case) : 1;
            Term psi = load.CombinationFactor * (load.IsTemporary ? group?.Psi ?? 0 : 1);
            Term value = Term.Of(FormattableString.Invariant($"q_{load.Number}"), load.Value, Unit.KNPerM);
            sum += factor * share * psi * value;
        }

        double responsibility = loads.Responsibility(combination);
        return responsibility == 1 ? sum : Term.Of("γ_n", responsibility) * sum;
    }
}
