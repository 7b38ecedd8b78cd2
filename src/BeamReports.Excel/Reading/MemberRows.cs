using BeamReports.Excel.Files;
using BeamReports.Excel.Parsing;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Makes members of the rows of Beams and Torsion. A value that cannot be read is left at its default.</summary>
internal static class MemberRows
{
    private static readonly Beam Defaults = new() { Mark = "", Spans = [] };

    public static Beam Beam(Row row, string mark)
    {
        double[] spans = Spans(row);
        object? material = row.Word(Field.Material, Catalogues.Material);
        bool isBox = row[Field.Section] is { Kind: CellKind.Text } shape && IsBox(shape.Shown);
        return new Beam
        {
            Mark = mark,
            Origin = row.Origin,
            Note = row.Text(Field.Note),
            Spans = spans,
            LeftEnd = row.Word(Field.LeftEnd, Choices.Ends.Read) ?? Defaults.LeftEnd,
            RightEnd = row.Word(Field.RightEnd, Choices.Ends.Read) ?? Defaults.RightEnd,
            Concrete = material as ConcreteClass,
            Steel = material as SteelGrade,
            IsBox = isBox,
            Profile = row.Word(Field.Section, text => IsBox(text) ? default : Catalogues.Profile(text)),
            Section = Section(row, field => Unless0(row.Number(field))),
            Rebar = row.Word(Field.Rebar, Catalogues.Rebar),
            StirrupRebar = row.Word(Field.StirrupRebar, Catalogues.Rebar),
            Permanent = row.Number(Field.Permanent) ?? 0,
            LongTerm = row.Number(Field.LongTerm) ?? 0,
            ShortTerm = row.Number(Field.ShortTerm) ?? 0,
            PermanentFactor = row.Number(Field.PermanentFactor) ?? Defaults.PermanentFactor,
            LongTermFactor = row.Number(Field.LongTermFactor) ?? Defaults.LongTermFactor,
            ShortTermFactor = row.Number(Field.ShortTermFactor) ?? Defaults.ShortTermFactor,
            SelfWeight = YesOrNo(row, Field.SelfWeight) ?? Defaults.SelfWeight,
            Pattern = YesOrNo(row, Field.Pattern) ?? Defaults.Pattern,
            Humidity = row.Number(Field.Humidity) ?? Defaults.Humidity,
            RoomHeight = row.Number(Field.RoomHeight),
            Limit = Limit(row),
            Camber = row.Number(Field.Camber) ?? 0,
            Method = row.Word(Field.Method, Choices.Methods.Read) ?? Defaults.Method,
            Foundation = row.Number(Field.Foundation) ?? 0,
            ElasticModulus = row.Number(Field.ElasticModulus),
            Strength = row.Number(Field.Strength),
            PrestressForce = Unless0(row.Number(Field.PrestressForce)),
            PrestressDistance = Unless0(row.Number(Field.PrestressDistance)),
            TeeInertia = row.Number(Field.TeeInertia),
        };
    }

    public static TorsionBlock Block(Row row, string mark)
    {
        var block = new TorsionBlock
        {
            Mark = mark,
            Origin = row.Origin,
            Note = row.Text(Field.Note),
            Shape = row.Word(Field.Shape, Choices.Shapes.Read) ?? default,
            Width = row.Number(Field.Width) ?? 0,
            Height = row.Number(Field.Height) ?? 0,
            Wall = row.Number(Field.Wall) ?? 0,
            TopWall = row.Number(Field.TopWall),
            CrackSpacing = row.Number(Field.CrackSpacing) ?? 0,
            Torque = row.Number(Field.Torque) ?? 0,
            Concrete = row.Word(Field.Material, Catalogues.Concrete),
            ElasticModulus = row.Number(Field.ElasticModulus),
            Length = row.Number(Field.Length),
            TwistLimit = row.Number(Field.TwistLimit),
            UncrackedDepth = row.Number(Field.UncrackedDepth),
            BendingFactor = row.Number(Field.BendingFactor) ?? 1,
            TorsionFactor = row.Number(Field.TorsionFactor) ?? 1,
            ShearFactor = row.Number(Field.ShearFactor) ?? 1,
            ExtensionFactor = row.Number(Field.ExtensionFactor) ?? 1,
        };
        row.Require(Field.Shape, Field.Width, Field.Height, Field.Wall, Field.CrackSpacing, Field.Torque);
        return block;
    }

    /// <param name="optionalSize">Reads the size of a part that a section may lack.</param>
    public static Section Section(Row row, Func<Field, double?> optionalSize) => new()
    {
        Width = row.Number(Field.Width),
        Height = row.Number(Field.Height),
        EndHeight = row.Number(Field.EndHeight),
        TopFlangeWidth = optionalSize(Field.TopFlangeWidth),
        TopFlangeThickness = optionalSize(Field.TopFlangeThickness),
        BottomFlangeWidth = optionalSize(Field.BottomFlangeWidth),
        BottomFlangeThickness = optionalSize(Field.BottomFlangeThickness),
        Wall = optionalSize(Field.Wall),
        BottomBars = row.Word(Field.BottomBars, Reinforcement.ReadBars),
        BottomBarOffset = optionalSize(Field.BottomBarOffset),
        TopBars = row.Word(Field.TopBars, Reinforcement.ReadBars),
        TopBarOffset = optionalSize(Field.TopBarOffset),
        Stirrups = row.Word(Field.Stirrups, Reinforcement.ReadStirrups),
        Inertia = row.Number(Field.Inertia),
        SectionModulus = row.Number(Field.SectionModulus),
    };

    private static double? Unless0(double? value) => value == 0 ? null : value;

    private static bool IsBox(string text) => !char.IsAsciiDigit(text[0]) && Choices.Shapes.Read(text).Value == HollowShape.Box;

    private static double[] Spans(Row row)
    {
        double[]? spans = row.Quantity(Field.Spans, (column, cell) => column.Spans(cell));
        row.Require(Field.Spans);
        if (spans is [double span] && row[Field.Spans].Source == CellSource.SumOfNumbers)
        {
            row.Warn(Field.Spans, Text.Of(
                $"the cell is a formula that adds up to one span of {Unit.M.Show(span)}. For several spans, type them without the = sign.",
                $"в ячейке формула, которая даёт один пролёт {Unit.M.Show(span)}. Несколько пролётов записываются без знака =."));
        }

        return spans ?? [];
    }

    private static DeflectionLimit? Limit(Row row)
    {
        DeflectionLimit? limit = row.Quantity(Field.Limit, (column, cell) => column.Limit(cell));
        if (limit?.Divisor is { } divisor && !row[Field.Limit].Shown.AsSpan().ContainsAny('/', ':'))
        {
            row.Warn(Field.Limit, Text.Of(
                $"the bare number is read as a share of the span, l/{divisor}. A length needs its unit.", $"число прочитано как доля пролёта, l/{divisor}. Длина задаётся с единицей."));
        }

        return limit;
    }

    private static bool? YesOrNo(Row row, Field field)
    {
        if (row[field].IsDash)
        {
            row.Error(field, new("a dash may mean “no” or the default, which is “yes”. Write one of them.", "прочерк может означать и «нет», и принятое по умолчанию «да». Напишите «да» или «нет»."));
        }

        return row.Word(field, Choices.YesNo.Read);
    }
}
