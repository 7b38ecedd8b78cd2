namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A function on an element, known by its values at the four Gauss points.</summary>
internal readonly record struct Quad(double A, double B, double C, double D)
{
    public double this[int index] => index switch { 0 => A, 1 => B, 2 => C, _ => D };

    public static Quad operator +(in Quad p, in Quad q) => new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D);

    public static Quad operator -(in Quad p, in Quad q) => new(p.A - q.A, p.B - q.B, p.C - q.C, p.D - q.D);

    public static Quad operator *(in Quad p, in Quad q) => new(p.A * q.A, p.B * q.B, p.C * q.C, p.D * q.D);

    public static Quad operator *(double k, in Quad q) => new(k * q.A, k * q.B, k * q.C, k * q.D);

    public static Quad All(double value) => new(value, value, value, value);

    /// <summary>The line start + rise·t.</summary>
    public static Quad Line(double start, double rise) => All(start) + (rise * Gauss.Points);

    public double Dot(in Quad q) => (A * q.A) + (B * q.B) + (C * q.C) + (D * q.D);
}
