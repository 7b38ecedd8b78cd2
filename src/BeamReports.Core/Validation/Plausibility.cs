using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>
/// Holds values against their columns' ranges, and names the unit that was probably meant outside them.
/// </summary>
internal static class Plausibility
{
    public static void Check(
        InputFaults faults, Origin? origin, IEnumerable<(ColumnUse Use, object Row)> cells, bool isConcrete = false)
    {
        foreach ((ColumnUse use, object row) in cells)
        {
            if (use.ValueIn(row) is { } value && FaultOf(use.Field, use.FormIn(row), value, isConcrete) is { } fault)
            {
                faults.Error(origin, use.Field, fault);
            }
        }
    }

    /// <returns>Null for a plausible value.</returns>
    public static Text? FaultOf(Field field, ValueForm form, object value, bool isConcrete = false)
    {
        if (form.Range is { } range)
        {
            double least = isConcrete ? range.LeastOfConcrete ?? range.Least : range.Least;
            foreach (double number in form.NumbersIn(value))
            {
                double shown = range.Unit.FromModel(number);
                if (!(shown >= least && shown <= range.Most))
                {
                    return OutOfRange(field, number, range with { Least = least });
                }
            }
        }

        return form.FaultOf(value);
    }

    private static Text OutOfRange(Field field, double number, NumberRange range)
    {
        if (!double.IsFinite(number))
        {
            return new("expected a finite number.", "ожидается конечное число.");
        }

        Text given = range.Unit.Show(number);
        Text most = range.Unit.Show(range.Unit.ToModel(range.Most));
        Text hint = Hint(field, range.Unit.FromModel(number), range);
        return Text.Of(
            $"{given} is implausible; expected {range.Least} to {most}.{hint}",
            $"значение {given} неправдоподобно; ожидается от {range.Least} до {most}.{hint}");
    }

    private static Text Hint(Field field, double shown, NumberRange range)
    {
        foreach ((Text symbol, double factor) in Alternatives(field, range.Unit, shown))
        {
            if (shown * factor >= range.Least && shown * factor <= range.Most)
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
        double mostInMetres = field.IsAnyOf(Field.Height, Field.EndHeight, Field.CrackSpacing) ? 3 : 1;
        double leastInMillimetres = field.IsAnyOf(Field.Bracing, Field.BottomBracing, Field.Stiffeners) ? 300 : 1000;
        return unit.Code switch
        {
            "m" => shown < leastInMillimetres ? [centimetres] : [(Unit.Mm.Symbol, 1e-3)],
            "mm" => shown < mostInMetres ? [(Unit.M.Symbol, 1e3)] : [centimetres],
            "MPa" =>
            [
                (new("GPa", "ГПа"), 1e3),
                (new("kgf/cm²", "кгс/см²"), 0.0980665),
                (new("kPa", "кПа"), 1e-3),
                (new("Pa", "Па"), 1e-6),
            ],
            "cm4" => [(new("m⁴", "м⁴"), 1e8), (Unit.Mm4.Symbol, 1e-4)],
            "cm3" => [(new("m³", "м³"), 1e6), (Unit.Mm3.Symbol, 1e-3)],
            "rad" => [(new("deg", "град"), Math.PI / 180), (new("mrad", "мрад"), 1e-3)],
            "kN" => [(Unit.N.Symbol, 1e-3)],
            "kN/m" => [(new("N/m", "Н/м"), 1e-3)],
            _ => [],
        };
    }
}
