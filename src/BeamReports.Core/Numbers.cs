using System.Globalization;

namespace BeamReports.Core;

/// <summary>How numbers are written for a reader: 12,5 or 12.5, a true minus, 4,12·10⁻⁴, never −0.</summary>
internal static class Numbers
{
    public const int DefaultDigits = 4;
    public const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Writes a value to so many significant digits. Below a million the whole part is not rounded.</summary>
    public static string Format(double value, Language language, int digits = DefaultDigits)
    {
        if (!double.IsFinite(value))
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        double rounded = Round(value, digits);
        double size = Math.Abs(rounded);
        if (size == 0 || (size >= 1e-3 && size < 1e6))
        {
            return Plain(rounded, language);
        }

        int exponent = (int)Math.Floor(Math.Log10(size) + 1e-13);
        return Plain(rounded / Math.Pow(10, exponent), language) + TimesTenTo(exponent);
    }

    /// <summary>Writes a value with a fixed number of decimals, for columns that should line up.</summary>
    public static string Fixed(double value, Language language, int decimals)
    {
        double rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
        string format = "F" + decimals.ToString(CultureInfo.InvariantCulture);
        return Localize(rounded.ToString(format, CultureInfo.InvariantCulture), language);
    }

    /// <summary>A utilization to two decimals, with more where two would make a failure read as 1.00.</summary>
    public static string Utilization(double value, Language language) =>
        value is > 1 and < 1.005 ? Fixed(Math.Ceiling(value * 1000) / 1000, language, 3) : Fixed(value, language, 2);

    /// <summary>The value that <see cref="Format"/> prints.</summary>
    public static double Round(double value, int digits)
    {
        double size = Math.Abs(value);
        if (size < 1e-200)
        {
            return 0;
        }

        int decimals = digits - 1 - (int)Math.Floor(Math.Log10(size));
        if (decimals < 0 && size >= 1e6)
        {
            double step = Math.Pow(10, -decimals);
            return Math.Round(value / step, MidpointRounding.AwayFromZero) * step;
        }

        double scale = Math.Pow(10, Math.Max(decimals, 0));
        return Math.Round(value * scale, MidpointRounding.AwayFromZero) / scale;
    }

    /// <summary>"·10⁶" for 6; nothing for 0.</summary>
    public static string TimesTenTo(int exponent) => exponent == 0
        ? ""
        : "·10" + string.Concat(exponent.ToString(CultureInfo.InvariantCulture).Select(Superscript));

    private static char Superscript(char digitOrSign) =>
        digitOrSign == '-' ? '⁻' : SuperscriptDigits[digitOrSign - '0'];

    private static string Plain(double value, Language language) =>
        Localize((value + 0.0).ToString("G14", CultureInfo.InvariantCulture), language);

    private static string Localize(string invariant, Language language) =>
        (language == Language.Russian ? invariant.Replace('.', ',') : invariant).Replace('-', '−');
}
