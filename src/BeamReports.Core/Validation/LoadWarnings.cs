using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>What is allowed in a beam's loads, and used as typed, but is seldom meant.</summary>
internal static class LoadWarnings
{
    private const double LeastUsualCombination = 0.5;

    private static readonly Text TemporaryOnly = new(
        "not used: it applies to temporary loads only.", "не учитывается: относится только к временным нагрузкам.");

    public static void Check(InputFaults faults, Beam beam)
    {
        WarnOfNoLoad(faults, beam);
        WarnOfIdleWidth(faults, beam);
        WarnOfSelfWeight(faults, beam);
        WarnOfLowFactor(faults, beam.Origin, Field.PermanentFactor, beam.PermanentFactor);
        WarnOfLowFactor(faults, beam.Origin, Field.LongTermFactor, beam.LongTermFactor);
        WarnOfLowFactor(faults, beam.Origin, Field.ShortTermFactor, beam.ShortTermFactor);
        foreach (Load load in beam.Loads)
        {
            Check(faults, beam, load);
        }
    }

    private static void Check(InputFaults faults, Beam beam, Load load)
    {
        WarnOfLowFactor(faults, load.Origin, Field.LoadFactor, load.LoadFactor);
        if (load is { AutoCombination: false, CombinationFactor: >= 0 and < LeastUsualCombination })
        {
            faults.Warning(load.Origin, Field.CombinationFactor, Text.Of(
                $"{load.CombinationFactor} is under {LeastUsualCombination}. It is used as typed.",
                $"значение {load.CombinationFactor} меньше {LeastUsualCombination}. Оно принято как задано."));
        }

        if (load is { Case: LoadCase.Permanent, Group: not null })
        {
            faults.Warning(load.Origin, Field.Group, TemporaryOnly);
        }

        if (load.Type == LoadType.Axial && beam.TypedAxialSign == AxialSign.Tension)
        {
            faults.Warning(load.Origin, Field.Value, new(
                "an axial load is positive in compression; “Axial sign” governs the column N alone.",
                "продольная нагрузка положительна при сжатии; «Знак N» относится только к столбцу N."));
        }
    }

    private static void WarnOfLowFactor(InputFaults faults, Origin? origin, Field field, double? factor)
    {
        if (factor < 1 && faults.Sound(field))
        {
            faults.Warning(origin, field, Text.Of(
                $"{factor} is under 1, so the design load is less than the characteristic one. It is used as typed.",
                $"значение {factor} меньше 1: расчётная нагрузка меньше нормативной. Оно принято как задано."));
        }
    }

    private static void WarnOfNoLoad(InputFaults faults, Beam beam)
    {
        Beam acting = beam with { Loads = [.. beam.Loads.Where(load => load.CombinationFactor != 0)] };
        bool wereAllRead = Field.All.Where(field => field.IsLoad).All(field => faults.Sound(field));
        if (!acting.HasLoads && beam.Forces.Count == 0 && wereAllRead)
        {
            faults.Warning(beam.Origin, Field.Permanent, new(
                "the beam has no load, other than any self-weight.",
                "на балку не задано ни одной нагрузки (кроме собственного веса, если он учитывается)."));
        }
    }

    private static void WarnOfIdleWidth(InputFaults faults, Beam beam)
    {
        bool isUsed = beam.Use is not null || beam.Conversions.Any(conversion => conversion.Width is not null);
        if (beam.TributaryWidth is not null && !isUsed && beam.Unread.Count == 0)
        {
            faults.Warning(beam.Origin, Field.TributaryWidth, new(
                "not used: no load is written with a unit of area, such as kPa.",
                "не учитывается: ни одна нагрузка не задана на площадь, например в кПа."));
        }
    }

    private static void WarnOfSelfWeight(InputFaults faults, Beam beam)
    {
        bool isAsked = beam.SelfWeight && beam.CellOf(Field.SelfWeight) is not null && faults.Sound(Field.SelfWeight);
        if (!isAsked || beam.HasSelfWeight)
        {
            return;
        }

        faults.Warning(beam.Origin, Field.SelfWeight, beam.IsGivenByForces
            ? new(
                "not added: the given forces must include the beam's weight.",
                "не добавлен: заданные усилия должны включать вес балки.")
            : new(
                "not added: an elastic beam has no density. Include it in the permanent load.",
                "не добавлен: у упругой балки нет плотности. Включите его в постоянную нагрузку."));
    }
}
