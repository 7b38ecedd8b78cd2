using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>What a table's title and remarks say of its columns: "нагрузки расчётные", "размеры в см".</summary>
internal sealed partial class TitleStatements
{
    private readonly List<UnitInText> loadUnits = [];
    private UnitInText? sizeUnit;
    private UnitInText? spanUnit;
    private bool saysDesign;
    private bool saysCharacteristic;
    private string? unclearUnit;

    /// <param name="inherited">Those of the first table of the sheet, whose title stands over the others too.</param>
    public TitleStatements(TableArea area, TitleStatements? inherited)
    {
        foreach (Cell remark in area.Remarks.Where(cell => !cell.Shown.StartsWith('#') && !IsGroup(area, cell)))
        {
            bool isOfLoads = false;
            foreach (string clause in Clauses.Split(remark.Shown).Where(clause => clause.Any(char.IsLetter)))
            {
                isOfLoads = Read(remark, clause.Trim(), isOfLoads);
            }
        }

        if (inherited is not null)
        {
            loadUnits = loadUnits.Count > 0 ? loadUnits : inherited.loadUnits;
            sizeUnit ??= inherited.sizeUnit;
            spanUnit ??= inherited.spanUnit;
            unclearUnit ??= inherited.unclearUnit;
            saysDesign |= inherited.saysDesign && !saysCharacteristic;
        }
    }

    /// <summary>Remarks that give the value of a load, which no column holds.</summary>
    public List<Cell> Loads { get; } = [];

    [GeneratedRegex(@"[;:()]|,(?![0-9])|\.(?= +\p{Lu}|$)")]
    private static partial Regex Clauses { get; }

    public void ApplyTo(TableColumn column, TableArea area)
    {
        if (column.Meaning is { Load: { } load, Role: not Role.LoadFactor } meaning)
        {
            if (saysDesign && !saysCharacteristic && load.Basis is null)
            {
                column.Guess(meaning with { Load = load with { Basis = LoadBasis.Design } });
            }

            if (column is { Units: null, UnitColumn: null })
            {
                ApplyToLoad(column, load.IsForce);
            }
        }
        else if (column is { Units: null, Meaning: not null })
        {
            ApplyToLength(column, area);
        }
    }

    /// <summary>A text over columns that have taken it for their group speaks for those alone.</summary>
    private static bool IsGroup(TableArea area, Cell remark)
    {
        ColumnHeading[] under = [.. area.Headings.Where(heading => heading.Above == remark.Shown)];
        bool isOfSizes = UnitInText.AllIn(remark.Shown).All(unit => unit.Units![0].Force == 0)
            && new HeaderWords([remark.Shown]) is { HasUnknownWord: false, Unit.Force: 0 };
        return area.Headings.Any(heading => heading.Groups.Contains(remark.Shown)) || (under.Length > 0 && isOfSizes);
    }

    private static void Take(TableColumn column, UnitInText unit)
    {
        column.Units = unit.Units;
        column.WrittenUnit = Text.Same(unit.Written);
        column.IsGuessed = true;
    }

    /// <returns>Whether the clause, or the one that it continues, speaks of loads.</returns>
    private bool Read(Cell remark, string clause, bool followsLoads)
    {
        var words = new HeaderWords([clause]);
        bool isOfLoads = words.All.Any(notion => notion is Notion.Load or Notion.Force or Notion.Permanent
            or Notion.Live
            or Notion.Snow or Notion.LongTerm or Notion.ShortTerm) || (followsLoads && !words.Has(Notion.Size));
        if (isOfLoads)
        {
            bool isOfAll = !words.HasUnknownWord && words.All.All(notion => notion is Notion.Load or Notion.Design
                or Notion.Value or Notion.Total or Notion.Element);
            saysDesign |= isOfAll && words.Has(Notion.Design);
            saysCharacteristic |= words.Has(Notion.Characteristic);
        }

        bool isOfMass = words.Has(Notion.Mass) || words.Has(Notion.Volume) || (words.Has(Notion.Weight) && !isOfLoads);
        foreach (UnitInText unit in isOfMass ? [] : UnitInText.AllIn(clause))
        {
            bool isValue = unit.Words.TrimEnd() is [.., >= '0' and <= '9'];
            Measure measure = unit.Units![0];
            if (measure.Force == 1 && isValue && (isOfLoads || measure.Length == -1) && !Loads.Contains(remark))
            {
                Loads.Add(remark);
            }
            else if (measure.Force == 1 && !isValue && (isOfLoads || measure.Length is 0 or -1))
            {
                loadUnits.Add(unit);
            }
            else if (measure is { Force: 0, Length: 1 } && !isValue)
            {
                HeaderWords subject = new([unit.Words]);
                Notion last = subject.All
                    .LastOrDefault(notion => notion is Notion.Span or Notion.Length or Notion.Size or Notion.Section);
                spanUnit = last is Notion.Span or Notion.Length ? unit : spanUnit;
                sizeUnit = last is Notion.Size or Notion.Section ? unit : sizeUnit;
            }
        }

        unclearUnit ??= isOfLoads ? UnitInText.ForeignUnitIn(clause) : null;
        return isOfLoads;
    }

    private void ApplyToLoad(TableColumn column, bool isForce)
    {
        bool takesAny = column.Field?.IsAnyOf(Field.Value, Field.EndValue) == true;
        UnitInText[] units = [.. loadUnits.DistinctBy(unit => unit.Units![0])];
        UnitInText[] fitting = [.. units.Where(unit => takesAny || (unit.Units![0].Length == 0) == isForce)];
        fitting = [.. fitting.Where(unit => unit.Units![0].Length <= 0)];
        Measure[] usual = [Measure.Of(Unit.KN), Measure.Of(Unit.KNPerM)];
        bool areKilonewtons = units.All(unit => usual.Contains(unit.Units![0]));
        if (fitting is [var only] && !areKilonewtons)
        {
            Take(column, only);
        }
        else if (!areKilonewtons || unclearUnit is not null)
        {
            Text unit = Spelling.Quote(unclearUnit ?? string.Join(", ", units.Select(stated => stated.Written)));
            column.Doubt = Text.Of(
                $"The load has no unit, and the title speaks of {unit}. Write the unit in the column's header.",
                $"У нагрузки нет единицы, а в надписи сказано {unit}. Укажите единицу в заголовке столбца.");
        }
    }

    private void ApplyToLength(TableColumn column, TableArea area)
    {
        Unit? usual = column.Role switch
        {
            Role.Documented => column.Field == Field.Section ? Unit.Mm : column.Field!.DefaultUnit(),
            Role.Sizes => Unit.Mm,
            Role.Length or Role.NumberedSpan or Role.LeftOverhang or Role.RightOverhang or Role.Distance => Unit.M,
            _ => null,
        };
        if (usual == Unit.Mm && sizeUnit is { Units: [{ Scale: not 1 }] })
        {
            Take(column, sizeUnit);
        }
        else if (usual == Unit.M && (spanUnit ?? sizeUnit) is { Units: [{ Scale: < 1000 }] } unit)
        {
            // "Размеры в мм" often stands over spans in metres.
            bool areLarge =
                area.Sample(column.Number).Any(cell => cell.IsNumber ? cell.Number > 50 : cell.Shown.Length >= 4);
            if (areLarge && (spanUnit is not null || area.Sample(column.Number).All(cell => cell.IsNumber)))
            {
                Take(column, unit);
            }
        }
    }
}
