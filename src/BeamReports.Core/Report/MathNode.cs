namespace BeamReports.Core.Report;

/// <summary>Mathematics as it is printed.</summary>
internal abstract record MathNode;

/// <summary>A symbol with its subscript.</summary>
internal sealed record MathSymbol(RichText Text) : MathNode;

/// <summary>A number as printed, which may end in a power of ten.</summary>
internal sealed record MathNumber(RichText Text) : MathNode;

/// <summary>The unit after a number. It is set upright after a space, and never parted from the number.</summary>
internal sealed record MathUnit(RichText Text) : MathNode;

/// <summary>One of = ≈ ≤ ≥ &lt; &gt; + − · or the ; between arguments. A − that opens a row is a sign.</summary>
internal sealed record MathOperator(string Sign) : MathNode;

internal sealed record MathRow(IReadOnlyList<MathNode> Items) : MathNode;

internal sealed record MathFraction(MathNode Numerator, MathNode Denominator) : MathNode;

internal sealed record MathPower(MathNode Base, int Exponent) : MathNode;

internal sealed record MathRadical(MathNode Radicand, int Degree = 2) : MathNode;

/// <summary>Parentheses or bars that grow with their content, after a function's name if there is one.</summary>
internal sealed record MathFence(MathNode Inner, string Function = "", bool Bars = false) : MathNode;
