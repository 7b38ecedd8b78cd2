using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Tables;

/// <summary>Gives a column the meaning and the unit that its own header has on a sheet of a known kind.</summary>
internal static class ColumnMeanings
{
    private static readonly Role[] OfSection =
    [
        Role.Sizes, Role.BottomCount, Role.BottomDiameter, Role.BottomArea,
        Role.TopCount, Role.TopDiameter, Role.TopArea,
        Role.StirrupLegs, Role.StirrupDiameter, Role.StirrupSpacing, Role.Diameter, Role.Spacing, Role.LetterA,
    ];

    public static TableColumn Of(ColumnHeading heading, SheetLayout layout)
    {
        var column = new TableColumn(heading);
        if (heading.IsSkipped)
        {
            column.Meaning = Role.Harmless;
            return column;
        }

        Field? named = heading.Match?.Field is { } field && layout.Has(field) ? field : null;
        Meaning? worded = heading.IsPlain && named is not null ? null : OnSheet(Vocabulary.Find(heading.Words), layout);
        bool isForceLetter = named is not null && HeaderNames.IsForce(named) && layout != SheetLayout.Forces;
        if (named is not null && (isForceLetter ? worded?.Field == named : IsMerelyNamed(heading, named, worded)))
        {
            ReadAsNamed(column, named);
        }
        else if (worded is not null)
        {
            ReadAsWorded(column, worded);
        }
        else if (heading.Groups is [var upper] && HeaderNames.Match(upper) is { Rest: "" } match
            && layout.Has(match.Field) && match.Field.Units.Count > 0)
        {
            // What stands under a known name is its unit, though not a known one.
            column.Meaning = match.Field;
            StateUnit(column, heading.Name);
        }
        else if (heading.Match?.Field == Field.Note)
        {
            column.Meaning = Role.Harmless;
        }

        return column;
    }

    public static bool Suits(Measure[] units, Meaning meaning)
    {
        if (meaning.Field is { } field)
        {
            return field.IsAnyOf(Field.Value, Field.EndValue) || (units is [var only] && field.Units.Any(only.Fits));
        }

        return meaning.Role switch
        {
            Role.Load => units.All(unit => unit.Force == 1),
            Role.BottomArea or Role.TopArea => units is [{ Force: 0, Length: 2 }],
            Role.LoadFactor or Role.BottomCount or Role.TopCount or Role.StirrupLegs or Role.Count => false,
            _ => units is [{ Force: 0, Length: 1 }],
        };
    }

    private static bool IsMerelyNamed(ColumnHeading heading, Field named, Meaning? worded)
    {
        bool isBare = ColumnHeading.IsUnitOrIdle(heading.Match!.Rest);
        if (worded is null || worded.Field == named)
        {
            bool saysNoMore = heading.Groups.Count > 0 || named.Units.Count == 0 || isBare;
            return worded is null || (saysNoMore && heading.Words.Rebar is null);
        }

        bool isSameLoad = worded.Load is { Basis: not LoadBasis.Design, IsForce: false, IsTotal: false } load
            && load.Source.Length == 0
            && load.Case == named.Uses[0].Case && !load.IncludesOwnWeight && worded is { Role: Role.Load, Index: 0 };
        return isSameLoad && named.IsLoad && isBare;
    }

    private static Meaning? OnSheet(Meaning? meaning, SheetLayout layout)
    {
        if (meaning is null || meaning.NamesRow || meaning.Role is Role.Harmless or Role.Count or Role.Parameter)
        {
            return meaning;
        }

        Meaning moved = layout == SheetLayout.Beams ? meaning : meaning switch
        {
            { Role: Role.Distance or Role.From, Index: 0 } => Field.X,
            { Role: Role.LetterA, Index: 0 } when layout != SheetLayout.Segments => Field.X,
            { Role: Role.To } => Field.EndX,
            { Role: Role.LoadFactor, Load.Case: null } => Field.LoadFactor,
            { Role: Role.Kind } => Field.Type,
            _ when meaning.Field == Field.TwistingMoment && layout == SheetLayout.Torsion => Field.Torque,
            _ when meaning.Field == Field.Section && layout == SheetLayout.Forces => Role.Station,
            { Role: Role.Length } when layout == SheetLayout.Torsion => Field.Length,
            _ when meaning.Field == Field.Section && layout == SheetLayout.Segments =>
                new Meaning(Role.Sizes) { Sizes = [Field.Width, Field.Height] },
            _ => meaning,
        };
        if (moved.Field is { } field)
        {
            return layout.Has(field) ? moved : field == Field.Note ? Role.Harmless : (Meaning?)null;
        }

        bool fits = layout == SheetLayout.Beams
            || (layout == SheetLayout.Loads && moved.Role is Role.Load or Role.Units)
            || (layout == SheetLayout.Forces && moved.Role is Role.Station)
            || (layout == SheetLayout.Joints && moved.Role is Role.Units)
            || (layout == SheetLayout.Segments && OfSection.Contains(moved.Role));
        return fits ? moved : null;
    }

    private static void ReadAsNamed(TableColumn column, Field field)
    {
        ColumnHeading heading = column.Heading;
        column.Meaning = field;
        column.IsLenient = field.IsLenient;
        if (field.IsLoad)
        {
            bool isCharacteristic = heading.Groups.Append(heading.Name).Any(HeaderNames.SaysCharacteristic);
            var load = new LoadHeading(field.Uses[0].Case, isCharacteristic ? LoadBasis.Characteristic : null);
            column.Meaning = column.Meaning with { Load = load };
        }

        if (field.Units.Count == 0)
        {
            // Sizes such as 30х50 may stand under "Сечение, см".
            column.Units = field == Field.Section ? Measure.ParseList(heading.Match!.Rest + heading.UnitBelow) : null;
            TakeGroupUnit(column, Role.Sizes, isWanted: field == Field.Section);
            return;
        }

        StateUnit(column, heading.Match!.Rest);
        StateUnit(column, heading.UnitBelow);
        TakeGroupUnit(column, field, isWanted: true);
    }

    private static void ReadAsWorded(TableColumn column, Meaning meaning)
    {
        column.Guess(meaning);
        bool isPlainLoad = meaning is { Role: Role.Load, Load: { IsForce: false, Source: "" } }
            && column.Heading.Words.Spelled.Count > 0;
        column.IsLenient = !isPlainLoad && column.Heading.Match?.Field.IsLenient != false;
        if (meaning.NamesRow || meaning.Role is Role.Harmless or Role.Parameter)
        {
            return;
        }

        Meaning measured = meaning.Field is { Units.Count: 0 } ? Role.Sizes : meaning;
        StateUnit(column, UnitInText.Of(column.Heading.Name).Written, measured);
        StateUnit(column, column.Heading.UnitBelow, measured);
        TakeGroupUnit(column, measured, isWanted: true);
        if (column.Fault is not null && column.Heading.Match is null)
        {
            // With such a unit, the words did not mean what they seemed to.
            column.Fault = null;
            column.Meaning = null;
        }
    }

    private static void StateUnit(TableColumn column, string stated, Meaning? measured = null)
    {
        string text = HeaderNames.WithoutIdleWords(stated);
        if (text.Length == 0 || column.Fault is not null || Spelling.Key(text) is "ШT" or "PCS" or "NO")
        {
            return;
        }

        Measure[]? units = Measure.ParseList(text);
        if (units is null || !Suits(units, measured ?? column.Meaning!))
        {
            SetUnitFault(column, text, isKnown: units is not null);
        }
        else if (column.Units is { } earlier && !earlier.Select(Size).SequenceEqual(units.Select(Size)))
        {
            SetFault(column, new(
                "the header and the row under it state different units.",
                "в заголовке и в строке под ним указаны разные единицы."));
        }
        else
        {
            column.Units = units;
            column.WrittenUnit = Text.Same(text.Trim('(', ')', '[', ']'));
        }

        static Measure Size(Measure unit) => unit with { IsMass = false };
    }

    /// <summary>A group's unit is for those of its columns that it suits, but a load never passes one over.</summary>
    private static void TakeGroupUnit(TableColumn column, Meaning measured, bool isWanted)
    {
        bool isLoad = column.Meaning is { Role: Role.Load } or { Field.IsLoad: true };
        foreach (string group in column.Heading.Groups.Reverse().Append(column.Heading.Above))
        {
            if (!isWanted || column.Units is not null || column.Fault is not null || group.Length == 0)
            {
                continue;
            }

            UnitInText stated = UnitInText.Of(group);
            if (stated.Units is { } units && (Suits(units, measured) || (isLoad && units[0].Force == 1)))
            {
                StateUnit(column, stated.Written, measured);
            }
            else if (isLoad && stated.Units is null && UnitInText.ForeignUnitIn(group) is { } foreign)
            {
                SetUnitFault(column, foreign, isKnown: false);
            }
        }
    }

    private static void SetUnitFault(TableColumn column, string text, bool isKnown)
    {
        Unit usual = column.Field is { Units: [var first, ..] } ? first : Unit.KNPerM;
        Text quoted = Spelling.Quote(text);
        Text expected = Text.Of($"expected a unit such as {usual.Symbol}", $"ожидается единица вида {usual.Symbol}");
        SetFault(column, isKnown
            ? Text.Of(
                $"the unit {quoted} in the header has the wrong dimension; {expected}.",
                $"у единицы {quoted} в заголовке не та размерность; {expected}.")
            : Text.Of(
                $"{quoted} in the header is not a known unit; {expected}.",
                $"{quoted} в заголовке — неизвестная единица; {expected}."));
    }

    public static void SetFault(TableColumn column, Text fault)
    {
        column.Meant = column.Field;
        column.Fault = Text.Join(": ", [column.Field?.Name() ?? Spelling.Quote(column.Heading.Title), fault]);
        column.Meaning = null;
    }

    /// <summary>Finds a fault in a column that is not known: a slip in its name, or a header that was torn.</summary>
    public static void Doubt(TableColumn column, SheetLayout layout, Func<Field, bool> isFound, Grid grid)
    {
        ColumnHeading heading = column.Heading;
        bool isTornUnit =
            grid.Csv?.Separator == ',' && heading.Name.Length > 1 && Measure.Parse(heading.Name) is not null;
        column.Meant = heading.Match is null ? HeaderNames.Slip(heading.Name, layout, isFound) : null;
        Text? doubt = heading switch
        {
            _ when column.Meant is { } field =>
                Text.Of($"Did you mean “{field.Name()}”?", $"Возможно, имелось в виду «{field.Name()}»."),
            { Cell.Kind: CellKind.Error or CellKind.Formula } =>
                new("Its header is a formula without a value.", "Его заголовок — формула без значения."),
            _ when isTornUnit => new(
                "A unit is written in the value's cell, or in its header in brackets.",
                "Единица пишется в ячейке значения или в его заголовке в скобках."),
            { Match.Field.IsLenient: false } when !layout.HoldsMembers =>
                new("It cannot be given on this sheet.", "На этом листе он не задаётся."),
            _ => null,
        };
        Text name = Spelling.Quote(heading.Title);
        column.Fault = doubt is null
            ? null
            : Text.Of($"The column {name} is not read. {doubt}", $"Столбец {name} не прочитан. {doubt}");
    }
}
