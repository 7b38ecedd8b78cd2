using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Settles what a bare header such as "Шаг" means, by the columns beside it and by its values.</summary>
internal sealed class Neighbours(List<TableColumn> columns, TableArea area, SheetLayout layout)
{
    private static readonly Role[] StirrupParts = [Role.StirrupDiameter, Role.StirrupLegs, Role.StirrupSpacing];

    public void Settle()
    {
        new MarkChoice(columns, area, layout).Settle();
        SettleSpans();
        columns.FindAll(column => column.IsUnknown).ForEach(SettleTotal);
        Each(Role.Load, SettleLoad);
        foreach (TableColumn force in columns.Where(column => column.IsForce && layout == SheetLayout.Beams))
        {
            PlaceForce(force);
        }

        Each(Role.LetterA, column => column.Guess(column.Meaning!.Index == 0 ? Field.BottomBarOffset : (Meaning?)null));
        Each(Role.Diameter, SettleDiameter);
        Each(Role.Spacing, SettleSpacing);
        Each(Role.Count, SettleCount);
        Each(Role.Class, SettleClass);
        Each(Role.Steel, SettleSteel);
        Each(Role.LoadFactor, SettleFactor);
        Each(Role.Units, SettleUnits);
        Each(Role.Distance, SettleDistance);
        Each(Role.Scheme, SettleScheme);
        SettleFloorWidth();
        SettleForces();
        SettleAxes(Field.Moment, "MY", "MZ");
        SettleAxes(Field.Shear, "QZ", "QY");
        SettleBarClass();
    }

    private void Each(Role role, Action<TableColumn> settle) =>
        columns.FindAll(column => column.Role == role).ForEach(settle);

    private void SettleDistance(TableColumn column) =>
        column.Meaning = columns.Exists(force => force.PlaceColumn == column) ? column.Meaning : null;

    private bool HasAreaLoads() =>
        columns.Exists(column => column.IsLoad && column.Units is [{ Force: 1, Length: -2 }]);

    private bool Has(Field field) => columns.Exists(column => column.Field == field);

    private TableColumn? Beside(TableColumn column, int step) =>
        columns.ElementAtOrDefault(columns.IndexOf(column) + step);

    private bool AllValues(TableColumn column, Func<Cell, bool> holds) => area.AllValues(column.Number, holds);

    private static bool IsOfStirrups(TableColumn? column) =>
        column?.Role is { } role
        && (StirrupParts.Contains(role) || column.Field?.IsAnyOf(Field.Stirrups, Field.StirrupRebar) == true);

    private void SettleSpans()
    {
        TableColumn? length = columns.Find(column => column.Role == Role.Length);
        if (length is not null && !Has(Field.Spans) && !columns.Exists(column => column.Role == Role.NumberedSpan))
        {
            length.Guess(Field.Spans);
            length.IsLenient = false;
        }

        // No span is a kilometre, so such numbers under a header of the engineer's own are millimetres.
        foreach (TableColumn column in columns.Where(column => column.Units is null && IsAlongBeam(column)))
        {
            if (AllValues(column, cell => cell.IsNumber ? cell.Number is >= 1000 or 0 : IsThousands(cell.Shown)))
            {
                SetMillimetres(column);
            }
        }

        static bool IsThousands(string text) => text.Split('+').All(part =>
            Spelling.Without(part, " ") is { Length: 4 or 5 } digits && digits.All(char.IsAsciiDigit));

        static bool IsAlongBeam(TableColumn column) =>
            column.Role is Role.Length or Role.NumberedSpan or Role.ClearSpan or Role.LeftOverhang or Role.RightOverhang
            || (column.Field == Field.Spans && (column.IsGuessed || column.Heading.Match?.IsSynonym != false))
            || (column.Field == Field.TributaryWidth && column.IsGuessed);
    }

    private static void SetMillimetres(TableColumn column)
    {
        column.Units = [Measure.Of(Unit.Mm)];
        column.WrittenUnit = Unit.Mm.Symbol;
        column.IsGuessed = true;
    }

    /// <summary>"Итого" or "Расчётная" alone is a load right after another, and in that one's unit.</summary>
    private void SettleTotal(TableColumn column)
    {
        HeaderWords words = column.Heading.Words;
        bool isBare = words is { HasUnknownWord: false, Unit: null, All.Count: > 0 }
            && words.All.All(notion => notion is Notion.Total or Notion.Design);
        if (isBare && layout == SheetLayout.Beams && Beside(column, -1) is { IsLoad: true, IsForce: false } left)
        {
            var load = new LoadHeading(null, words.Has(Notion.Design) ? LoadBasis.Design : null) { IsTotal = true };
            column.Guess(new Meaning(Role.Load) { Load = load });
            column.Units = left.Units;
            column.WrittenUnit = left.WrittenUnit;
            column.IsLenient = true;
        }
    }

    private void SettleLoad(TableColumn column)
    {
        bool holdsWords = AllValues(column, cell => cell.Kind == CellKind.Text && !cell.Shown.Any(char.IsDigit));
        if (layout == SheetLayout.Loads && holdsWords)
        {
            // "Нагрузка" heads words as often as numbers: the case, or a name.
            bool isCase = !Has(Field.Case) && AllValues(column, cell => LoadHeadings.CaseIn(cell.Shown) is not null);
            column.Guess(isCase ? Field.Case : (Meaning)Role.Harmless);
        }
        else if (column.Units is [{ Length: 0 }] && column.Meaning!.Load is { IsForce: false } load)
        {
            column.Meaning = column.Meaning with { Load = load with { IsForce = true } };
        }
    }

    private void PlaceForce(TableColumn force)
    {
        int index = force.Meaning!.Index;
        TableColumn[] places = [.. columns.Where(column => IsPlace(column) && column.Meaning!.Index == index)];
        force.PlaceColumn = places.FirstOrDefault(column => column.Number > force.Number) ?? places.LastOrDefault();
        force.PlaceColumn?.Guess(new Meaning(Role.Distance) { Index = index });

        // In a concrete beam a bare "a" is the bars', unless it follows the force or is a distance in metres.
        bool IsPlace(TableColumn column) => column.Role == Role.Distance || (column.Role == Role.LetterA
            && (index > 0 || (Beside(column, -1)?.IsForce == true && !MayBeBarOffset(column))));

        bool MayBeBarOffset(TableColumn column) =>
            AllValues(column, cell => cell is { IsNumber: true, Number: > 15 and < 150 });
    }

    private void SettleDiameter(TableColumn column)
    {
        TableColumn? left = Beside(column, -1);
        TableColumn? right = Beside(column, 1);
        bool isTaken = columns.Exists(other => other.Role == Role.BottomDiameter);
        if (left is { Role: Role.TopCount or Role.TopArea } || left?.Field == Field.TopBars)
        {
            column.Guess(Role.TopDiameter);
        }
        else if (IsOfStirrups(left) || right is { Role: Role.Spacing or Role.StirrupSpacing or Role.StirrupLegs })
        {
            bool hasOwn = columns.Exists(other => other.Role == Role.StirrupDiameter);
            bool followsCount = left is { Role: Role.BottomCount or Role.Count };
            column.Guess((hasOwn || followsCount) && !isTaken ? Role.BottomDiameter : Role.StirrupDiameter);
        }
        else
        {
            column.Guess(isTaken ? null : (Meaning)Role.BottomDiameter);
        }
    }

    private void SettleSpacing(TableColumn column)
    {
        double scale = column.Units?[0].Scale ?? 1;
        bool isSmall = column.Units is not [{ Scale: 1000 }]
            && AllValues(column, cell => !cell.IsNumber || cell.Number * scale is >= 40 and <= 600);
        if (isSmall && (IsOfStirrups(Beside(column, -1)) || IsOfStirrups(Beside(column, 1))))
        {
            column.Guess(Role.StirrupSpacing);
            return;
        }

        bool hasAreaLoads = HasAreaLoads();
        bool isWidth = layout == SheetLayout.Beams && !Has(Field.TributaryWidth) && (hasAreaLoads || !isSmall);
        column.Guess(isWidth ? Field.TributaryWidth : (Meaning?)null);
        if (isWidth && column.Units is null && AllValues(column, cell => cell is { IsNumber: true, Number: >= 300 }))
        {
            SetMillimetres(column);
        }
    }

    /// <summary>It counts bars only right beside their diameter. Anywhere else it counts the beams.</summary>
    private void SettleCount(TableColumn column)
    {
        (Role Diameter, Role Count)[] sets =
        [
            (Role.BottomDiameter, Role.BottomCount),
            (Role.TopDiameter, Role.TopCount),
            (Role.StirrupDiameter, Role.StirrupLegs),
        ];
        column.Meaning = Role.Harmless;
        foreach (TableColumn? beside in new[] { Beside(column, 1), Beside(column, -1) })
        {
            foreach ((Role diameter, Role count) in sets)
            {
                bool isFree = column.Role == Role.Harmless && !columns.Exists(other => other.Role == count);
                if (isFree && beside?.Role == diameter)
                {
                    column.Guess(count);
                }
            }
        }
    }

    private void SettleClass(TableColumn column)
    {
        bool isOfBars = area.Sample(column.Number).Any(cell => Catalogues.Rebar(cell.Shown).Value is not null);
        Field ofBars = IsOfStirrups(Beside(column, -1)) ? Field.StirrupRebar : Field.Rebar;
        column.Guess(isOfBars ? ofBars : Field.Material);
    }

    /// <summary>In a table of both steel and concrete beams, each row decides.</summary>
    private void SettleSteel(TableColumn column)
    {
        bool[] areBars = [.. area.Sample(column.Number).Select(cell => Catalogues.Rebar(cell.Shown).Error is null)];
        bool hasBars = Has(Field.BottomBars) || columns.Exists(other => other.Role == Role.BottomDiameter);
        if (!hasBars && !areBars.Contains(true))
        {
            column.Guess(Field.Material);
        }
    }

    private void SettleFactor(TableColumn factor)
    {
        List<TableColumn> loads = columns.FindAll(column => column.IsLoad && column.Meaning!.Load is not null);
        LoadCase? named = factor.Meaning!.Load!.Case;
        TableColumn? left = loads.FindLast(load => load.Number < factor.Number);
        bool isOneOfSeveral = columns.Count(column => column.Role == Role.LoadFactor) > 1;
        List<TableColumn> own = named is not null ? loads.FindAll(load => load.Meaning!.Load!.Case == named)
            : isOneOfSeveral && left is not null ? loads.FindAll(load => IsSameLoad(load, left))
            : loads.TrueForAll(load => IsSameLoad(load, loads[0])) ? loads
            : [];
        if (own.Count == 0 || own.Exists(load => load.FactorColumn is not null))
        {
            factor.Meaning = null;
            return;
        }

        own.ForEach(load => load.FactorColumn = factor);

        static bool IsSameLoad(TableColumn a, TableColumn b) => a.Meaning!.Index == b.Meaning!.Index
            && a.Meaning.Load! with { Basis = null } == b.Meaning.Load! with { Basis = null };
    }

    private void SettleUnits(TableColumn units)
    {
        if (AllValues(units, cell => Spelling.Key(cell.Shown) is "ШT" or "PCS"))
        {
            units.Meaning = Role.Harmless;
            return;
        }

        TableColumn? left = Beside(units, -1);
        bool isOnlyOne = columns.Count(column => column.Role == Role.Units) == 1;
        bool isOfLoads = !layout.HoldsMembers || left is null || IsLoad(left) || IsLoad(Beside(units, 1));
        List<TableColumn> served = isOnlyOne && isOfLoads
            ? columns.FindAll(column => IsLoad(column) && (column.Units is null || !layout.HoldsMembers))
            : columns.FindAll(column => column == left && column is { Meaning: not null, Field: not { Units: [] } });
        served.ForEach(column => column.UnitColumn = units);
        units.Meaning = served.Count > 0 ? units.Meaning : null;
        units.IsLenient = false;

        static bool IsLoad(TableColumn? column) => column?.Meaning is { Role: Role.Load } or { Field.IsLoad: true };
    }

    private void SettleScheme(TableColumn column)
    {
        bool holdsLengths = AllValues(column, cell => cell is { IsNumber: true, Number: >= 50 });
        if (holdsLengths && column.Heading.Words.Has(Notion.Bearing))
        {
            column.Guess(Field.Bearing);
        }
    }

    /// <summary>"B, м" beside area loads is the width of the floor, where the section has another column.</summary>
    private void SettleFloorWidth()
    {
        TableColumn? width = columns.Find(column => column.Field == Field.Width && column.Units is [{ Scale: 1000 }]
            && AllValues(column, cell => cell is { IsNumber: true, Number: >= 0.5 }));
        bool hasSection = columns.Exists(column =>
            column != width
            && (column.Role == Role.Sizes || column.Field?.IsAnyOf(Field.Width, Field.Section) == true));
        bool hasAreaLoads = HasAreaLoads();
        if (hasSection && hasAreaLoads && !Has(Field.TributaryWidth))
        {
            width?.Guess(Field.TributaryWidth);
        }
    }

    /// <summary>"Арматура" heads the class of the bars as often as the bars.</summary>
    private void SettleBarClass()
    {
        foreach (TableColumn column in columns.Where(column => column.IsGuessed && column.Field == Field.BottomBars))
        {
            if (AllValues(column, cell => Catalogues.Rebar(cell.Shown).Error is null))
            {
                column.Guess(Field.Rebar);
            }
        }
    }

    /// <summary>Frame programs bend a beam about y. The other axis counts as the strong one only alone.</summary>
    private void SettleAxes(Field field, string strong, string weak)
    {
        if (columns.Exists(column => IsNamed(column, strong)))
        {
            columns.FindAll(column => IsNamed(column, weak)).ForEach(column => column.Guess(Role.WeakAxis));
        }

        bool IsNamed(TableColumn column, string symbol) => column.Field == field
            && Spelling.Key(column.Heading.Name).Replace('V', 'Q').StartsWith(symbol, StringComparison.Ordinal);
    }

    /// <summary>"N" before the mark numbers the rows, and "Q" with no unit and no moment may be a load.</summary>
    private void SettleForces()
    {
        int mark = columns.Find(column => column.Field == Field.Mark)?.Number ?? 0;
        foreach (TableColumn column in columns.Where(column => column.Field == Field.Axial && column.Units is null))
        {
            column.Meaning = column.Number < mark ? Role.Harmless : column.Meaning;
        }

        if (layout == SheetLayout.Beams && !Has(Field.Moment) && Has(Field.Spans)
            && columns.Find(column => column is { Units: null, Heading.Name: "Q" }) is { } shear)
        {
            shear.Doubt = new(
                "Q with no unit may be a shear force or a load. Write its unit in the header: kN or kN/m.",
                "Q без единицы может быть и поперечной силой, и нагрузкой. Укажите в заголовке единицу: кН или кН/м.");
        }
    }
}
