using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>The range in which each number makes sense, and the unit that was probably meant outside it.</summary>
internal static class Plausibility
{
    public static void Check(Findings findings, Origin? origin, (Field Field, double? Value)[] numbers, bool isConcrete) =>
        Check(findings, origin, numbers, field => RangeOf(field, isConcrete));

    /// <param name="rangeOf">A column's range, in its default unit.</param>
    public static void Check(Findings findings, Origin? origin, IEnumerable<(Field Field, double? Value)> numbers, Func<Field, (double Least, double Most)> rangeOf)
    {
        foreach ((Field field, double? value) in numbers)
        {
            if (value is { } given)
            {
                (double least, double most) = rangeOf(field);
                Check(findings, origin, field, given, field.DefaultUnit(), least, most);
            }
        }
    }

    /// <summary>Holds a model value against a range given in <paramref name="unit"/>.</summary>
    public static void Check(Findings findings, Origin? origin, Field field, double value, Unit unit, double least, double most)
    {
        double shown = unit.FromModel(value);
        if (shown >= least && shown <= most)
        {
            return;
        }

        if (Finite(findings, origin, field, value))
        {
            Text given = unit.Show(value), to = unit.Show(unit.ToModel(most));
            Text hint = Hint(field, shown, unit, least, most);
            findings.Error(origin, field, Text.Of(
                $"{given} is implausible; expected {least} to {to}.{hint}",
                $"значение {given} неправдоподобно; ожидается от {least} до {to}.{hint}"));
        }
    }

    public static bool Finite(Findings findings, Origin? origin, Field field, double value)
    {
        if (!double.IsFinite(value))
        {
            findings.Error(origin, field, new("expected a finite number.", "ожидается конечное число."));
            return false;
        }

        return true;
    }

    private static (double Least, double Most) RangeOf(Field field, bool isConcrete) => field switch
    {
        Field.Spans => (0.05, Unit.M.FromModel(Limits.Length)),
        Field.Height or Field.EndHeight => (isConcrete ? 40 : 5, 10_000),
        Field.Width => (isConcrete ? 20 : 1, 20_000),
        Field.TopFlangeWidth or Field.BottomFlangeWidth => (isConcrete ? 20 : 5, 20_000),
        Field.TopFlangeThickness or Field.BottomFlangeThickness or Field.Wall => (isConcrete ? 10 : 1, 3000),
        Field.BottomBarOffset or Field.TopBarOffset => (10, 5000),
        Field.Inertia or Field.TeeInertia => (0.1, 1e10),
        Field.SectionModulus => (0.1, 1e8),
        Field.ElasticModulus => (1000, 1e6),
        Field.Strength => (1, 2000),
        Field.Permanent or Field.LongTerm or Field.ShortTerm => (-1e5, 1e5),
        Field.PermanentFactor or Field.LongTermFactor or Field.ShortTermFactor or Field.LoadFactor => (0.5, 5),
        Field.CombinationFactor => (0, 1),
        Field.Humidity => (0, 100),
        Field.RoomHeight => (1, 100),
        Field.Camber => (0, 2000),
        Field.Foundation => (0, 1e10),
        Field.PrestressForce => (0, 1e5),
        _ => (double.MinValue, double.MaxValue),
    };

    private static Text Hint(Field field, double shown, Unit unit, double least, double most)
    {
        foreach ((Text symbol, double factor) in Alternatives(field, unit, shown))
        {
            if (shown * factor >= least && shown * factor <= most)
            {
                return Text.Of(
                    $" If {shown} {symbol} was meant, write the unit in the cell or in the header.",
                    $" Если имелось в виду {shown} {symbol}, укажите единицу в ячейке или в заголовке.");
            }
        }

        return Text.Same("");
    }

    /// <summary>Units that are mistaken for the column's own, likeliest first, with their size in it.</summary>
    private static (Text Symbol, double Factor)[] Alternatives(Field field, Unit unit, double shown)
    {
        (Text, double) centimetres = (new Text("cm", "см"), unit == Unit.M ? 0.01 : 10);
        return unit.Code switch
        {
            "m" => shown < 1000 ? [centimetres] : [(Unit.Mm.Symbol, 1e-3)],
            "mm" => shown < (field is Field.Height or Field.EndHeight or Field.CrackSpacing ? 3 : 1) ? [(Unit.M.Symbol, 1e3)] : [centimetres],
            "MPa" => [(new("GPa", "ГПа"), 1e3), (new("kgf/cm²", "кгс/см²"), 0.0980665), (new("kPa", "кПа"), 1e-3), (new("Pa", "Па"), 1e-6)],
            "cm4" => [(new("m⁴", "м⁴"), 1e8), (Unit.Mm4.Symbol, 1e-4)],
            "cm3" => [(new("m³", "м³"), 1e6), (Unit.Mm3.Symbol, 1e-3)],
            "rad" => [(new("deg", "град"), Math.PI / 180), (new("mrad", "мрад"), 1e-3)],
            "kN" => [(Unit.N.Symbol, 1e-3)],
            "kN/m" => [(new("N/m", "Н/м"), 1e-3)],
            _ => [],
        };
    }
}
