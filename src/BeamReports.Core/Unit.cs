namespace BeamReports.Core;

/// <summary>A unit that values are shown in. The model itself is in N, mm, MPa and rad.</summary>
public sealed class Unit
{
    private readonly Unit? baseUnit;

    private Unit(string code, string english, string russian, int exponent = 0, Unit? baseUnit = null)
    {
        Code = code;
        Symbol = new Text(english, russian);
        Exponent = exponent;
        Scale = Math.Pow(10, exponent);
        this.baseUnit = baseUnit;
    }

    /// <summary>The ASCII name used in results.json.</summary>
    public string Code { get; }

    public Text Symbol { get; }

    internal static Unit None { get; } = new("", "", "");
    internal static Unit Percent { get; } = new("%", "%", "%");
    internal static Unit Rad { get; } = new("rad", "rad", "рад");
    internal static Unit Mm { get; } = new("mm", "mm", "мм");
    internal static Unit Mm2 { get; } = new("mm2", "mm²", "мм²");
    internal static Unit Mm3 { get; } = new("mm3", "mm³", "мм³");
    internal static Unit Mm4 { get; } = new("mm4", "mm⁴", "мм⁴");
    internal static Unit PerMm { get; } = new("1/mm", "mm⁻¹", "мм⁻¹");
    internal static Unit MPa { get; } = new("MPa", "MPa", "МПа");
    internal static Unit N { get; } = new("N", "N", "Н");
    internal static Unit NPerMm { get; } = new("N/mm", "N/mm", "Н/мм");
    internal static Unit NPerMm3 { get; } = new("N/mm3", "N/mm³", "Н/мм³");
    internal static Unit NMm { get; } = new("Nmm", "N·mm", "Н·мм");
    internal static Unit NMm2 { get; } = new("Nmm2", "N·mm²", "Н·мм²");
    internal static Unit NMmPerRad { get; } = new("Nmm/rad", "N·mm/rad", "Н·мм/рад");
    internal static Unit Milliradian { get; } = new("mrad", "mrad", "мрад", -3, Rad);
    internal static Unit M { get; } = new("m", "m", "м", 3, Mm);
    internal static Unit PerM { get; } = new("1/m", "m⁻¹", "м⁻¹", -3, PerMm);
    internal static Unit Cm3 { get; } = new("cm3", "cm³", "см³", 3, Mm3);
    internal static Unit Cm4 { get; } = new("cm4", "cm⁴", "см⁴", 4, Mm4);
    internal static Unit KN { get; } = new("kN", "kN", "кН", 3, N);
    internal static Unit KNPerM { get; } = new("kN/m", "kN/m", "кН/м", 0, NPerMm);
    internal static Unit KNPerM2 { get; } = new("kN/m2", "kN/m²", "кН/м²", -3, MPa);
    internal static Unit KNPerM3 { get; } = new("kN/m3", "kN/m³", "кН/м³", -6, NPerMm3);
    internal static Unit KNm { get; } = new("kNm", "kN·m", "кН·м", 6, NMm);
    internal static Unit KNm2 { get; } = new("kNm2", "kN·m²", "кН·м²", 9, NMm2);
    internal static Unit KNmPerRad { get; } = new("kNm/rad", "kN·m/rad", "кН·м/рад", 6, NMmPerRad);

    /// <summary>One of this unit is ten to this power of the model's unit.</summary>
    internal int Exponent { get; }

    internal double Scale { get; }

    /// <summary>The model's unit of the same dimension.</summary>
    internal Unit Base => baseUnit ?? this;

    public override string ToString() => Code;

    internal double FromModel(double value) => value / Scale;

    internal double ToModel(double value) => value * Scale;

    /// <summary>A model value written in this unit: "12,5 кН".</summary>
    internal Text Show(double value, int digits = Numbers.DefaultDigits) =>
        new(Show(value, Language.English, digits), Show(value, Language.Russian, digits));

    internal string Show(double value, Language language, int digits = Numbers.DefaultDigits)
    {
        string number = Numbers.Format(FromModel(value), language, digits);
        return this == None ? number : number + '\u00A0' + Symbol.In(language);
    }
}
