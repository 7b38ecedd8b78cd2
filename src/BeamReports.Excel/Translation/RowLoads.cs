using BeamReports.Core.Codes.Sp20;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Translation;

/// <summary>One load of a row, which may stand in two columns: as a characteristic and as a design value.</summary>
/// <param name="Size">In the model's units; null where the cell cannot be read.</param>
/// <param name="PerLength">The power of length in its unit: -2 for an area load. Null if no unit is stated.</param>
internal sealed record RowLoad(TableColumn Column, double? Size, int? PerLength)
{
    /// <summary>The column of its design value, and the γf that follows from it.</summary>
    public (TableColumn Column, double Factor)? Pair { get; init; }

    public LoadHeading Heading => Column.Meaning!.Load!;

    public bool IsForce => PerLength is { } power ? power >= 0 : Heading.IsForce;

    public bool IsDesign => Heading.Basis == LoadBasis.Design;
}

/// <summary>Finds the loads in the columns of one row, so that each counts once.</summary>
internal sealed class RowLoads(FieldRow row)
{
    private const double Rounding = 0.02;
    private const double LargestFactor = 1.6;

    private readonly SourceRow source = row.Source;
    private readonly List<RowLoad> loads = [];

    public List<RowLoad> Find()
    {
        loads.AddRange(source.Filled(Role.Load).Select(Measured).Where(load => load.Size != 0));
        foreach (RowLoad design in loads.FindAll(load => load.IsDesign))
        {
            JoinPair(design);
        }

        foreach (RowLoad area in loads.FindAll(load => load.PerLength == -2))
        {
            DropIfMultiplied(area);
        }

        foreach (RowLoad total in loads.FindAll(load => !load.IsForce && MayBeTotal(load.Heading)))
        {
            SettleTotal(total);
        }

        loads.RemoveAll(feeder => loads.Exists(fed => IsFedBy(fed, feeder) && Drop(feeder, fed)));
        foreach (RowLoad load in loads.Where(load => loads.Find(other => IsSame(load, other)) != load))
        {
            MayCountTwice(load);
        }

        return loads;
    }

    private static bool MayBeTotal(LoadHeading load) => load.IsTotal || load is { Case: null, Source: "" };

    private static bool IsNear(double? a, double? b) =>
        a is { } x && b is { } y && Math.Abs(x - y) <= Rounding * Math.Abs(y);

    /// <summary>Whether the headers name one load, whatever the units and the basis.</summary>
    private static bool IsSame(RowLoad a, RowLoad b) => a.Column.Meaning!.Index == b.Column.Meaning!.Index
        && a.IsForce == b.IsForce && a.Column.PlaceColumn == b.Column.PlaceColumn
        && (a.Heading.Case, a.Heading.Source, a.Heading.Place) == (b.Heading.Case, b.Heading.Source, b.Heading.Place);

    private bool IsFedBy(RowLoad fed, RowLoad feeder) => fed != feeder && source.Feeds(feeder.Column, fed.Column)
        && fed.Heading.Source.Length == 0 && fed.IsForce == feeder.IsForce
        && (fed.Heading.Case is null || fed.Heading.Case == (feeder.Heading.Case ?? LoadCase.Permanent));

    public RowLoad Measured(TableColumn column)
    {
        (Unit Unit, int Power)[] kinds = [(Unit.KNPerM, -1), (Unit.KNPerM2, -2), (Unit.KN, 0), (Unit.KNm, 1)];
        RowLoad[] fitting =
        [
            .. kinds.Select(kind => new RowLoad(column, source.NumberIn(column, kind.Unit).Value, kind.Power))
                .Where(load => load.Size is not null),
        ];
        return fitting switch
        {
            [] => new RowLoad(column, null, null),
            [var only] => only,
            _ => fitting[0] with { PerLength = null },
        };
    }

    /// <summary>As a line load; null for an area load with no width.</summary>
    private double? OnBeam(RowLoad load)
    {
        TableColumn? width = row.ColumnOf(Field.TributaryWidth);
        double? metres = width is null ? null : source.NumberIn(width, Unit.M).Value;
        return load.PerLength == -2 ? load.Size * metres : load.Size;
    }

    private void JoinPair(RowLoad design)
    {
        RowLoad[] twins = [.. loads.Where(load => !load.IsDesign && load.Pair is null && IsSame(load, design))];
        RowLoad? plain = Array.Find(twins, load => load.PerLength == design.PerLength) ?? twins.FirstOrDefault();
        if (plain is null)
        {
            return;
        }

        double? ratio = plain.PerLength == design.PerLength ? design.Size / plain.Size : OnBeam(design) / OnBeam(plain);
        if (ratio is not { } factor || factor is < 1 or > 2)
        {
            return;
        }

        factor = Math.Round(factor, 4);
        loads.Remove(design);
        loads[loads.IndexOf(plain)] = plain with { Pair = (design.Column, factor) };
        Text name = Spelling.Quote(plain.Column.Heading.Title);
        row.Say(design.Column, Text.Of(
            $"the design value of {name}: γf = {factor}", $"расчётное значение {name}: γf = {factor}"));
    }

    private void DropIfMultiplied(RowLoad area)
    {
        RowLoad? line =
            loads.Find(load => load.PerLength != -2 && IsSame(load, area) && load.IsDesign == area.IsDesign);
        if (line is not null && IsNear(line.Size, OnBeam(area)))
        {
            Drop(area, line);
            loads.Remove(area);
            loads[loads.IndexOf(line)] = line with { Pair = line.Pair ?? area.Pair };
        }
    }

    /// <summary>A total that its parts explain is left out. One that they do not leaves the beam open.</summary>
    private void SettleTotal(RowLoad total)
    {
        List<RowLoad> parts = loads.FindAll(load => !load.IsForce && IsPart(load, total));
        if (parts.Count == 0 || !loads.Contains(total) || parts.Exists(part => OnBeam(part) is null))
        {
            return;
        }

        double sum = parts.Sum(part => OnBeam(part)!.Value);
        double? size = OnBeam(total);
        bool isFactored = total.IsDesign && !parts.Exists(part => part.IsDesign);
        bool isSum = isFactored ? size >= sum && size <= DesignSum(parts) * (1 + Rounding) : IsNear(size, sum);
        if (isSum && (total.Heading.IsTotal || parts.Count > 1 || isFactored))
        {
            loads.Remove(total);
            row.Say(total.Column, new("a sum of other loads, not counted again", "сумма нагрузок; повторно не учтена"));
        }
        else if (parts.TrueForAll(part => IsFedBy(total, part)))
        {
            // The parts are left out as its feeders.
        }
        else if (total.Heading.IsTotal || (isFactored && size < LargestFactor * sum && size > sum))
        {
            loads.RemoveAll(load => size > sum ? parts.Contains(load) : load == total);
            Text name = Spelling.Quote(total.Column.Heading.Title);
            row.Open(total.Column, Text.Of(
                $"{name} is not the sum of the other loads, and the larger is used. Give each load and its γf once.",
                $"{name} не равна сумме прочих нагрузок; принято большее. Задайте каждую нагрузку с её γf один раз."));
        }
        else if (parts.Exists(part => part.Heading is { Case: LoadCase.Permanent, Source: "" }))
        {
            MayCountTwice(total);
        }
    }

    private double DesignSum(List<RowLoad> parts) => parts.Sum(part =>
    {
        double? stated = part.Column.FactorColumn is { } column ? source.NumberIn(column) : null;
        var plain = new Beam { Mark = "", Spans = [] };
        double usual = LoadRules.DefaultFactor(part.Heading.Case ?? LoadCase.Permanent, plain);
        return OnBeam(part)!.Value * (part.Pair?.Factor ?? stated ?? usual);
    });

    private static bool IsPart(RowLoad load, RowLoad total) => load != total && !IsSame(load, total)
        && load.Column.Meaning!.Index == total.Column.Meaning!.Index && total.Heading.Case switch
        {
            null => true,
            LoadCase.Live => load.Heading.Case is not (null or LoadCase.Permanent),
            var own => load.Heading.Case == own,
        };

    private bool Drop(RowLoad part, RowLoad whole)
    {
        Text name = Spelling.Quote(whole.Column.Heading.Title);
        row.Say(part.Column, Text.Of($"part of {name}, not counted again", $"входит в {name}; повторно не учтена"));
        return true;
    }

    private void MayCountTwice(RowLoad load)
    {
        Text name = Spelling.Quote(load.Column.Heading.Title);
        row.Open(load.Column, Text.Of(
            $"{name} is added to the other loads, but may repeat one of them. Keep one column for each load.",
            $"{name} добавлена к прочим нагрузкам, но может повторять одну из них. Оставьте по столбцу на нагрузку."));
    }
}
