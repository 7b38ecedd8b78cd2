using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>
/// A symmetric matrix kept as its lower triangle, each row from its first entry that is not zero. A ring is a narrow
/// band with a few full rows to close it, and Cholesky's method fills in nothing outside that profile.
/// </summary>
internal sealed class ProfileMatrix
{
    private readonly int[] first;
    private readonly int[] origin;
    private readonly double[] entries;

    /// <param name="first">For each row, the column at which it starts.</param>
    public ProfileMatrix(int[] first)
    {
        this.first = first;
        origin = new int[first.Length];
        int count = 0;
        for (int row = 0; row < first.Length; row++)
        {
            origin[row] = count - first[row];
            count += row - first[row] + 1;
        }

        entries = new double[count];
    }

    public int Size => first.Length;

    /// <summary>An entry inside the profile, in either triangle.</summary>
    public ref double this[int row, int column] =>
        ref entries[row >= column ? origin[row] + column : origin[column] + row];

    public bool Holds(int row, int column) => Math.Min(row, column) >= first[Math.Max(row, column)];

    /// <summary>Takes the entries of a matrix with the same profile.</summary>
    public void CopyFrom(ProfileMatrix other) => other.entries.CopyTo(entries, 0);

    /// <summary>Multiplies a block of so many columns, stored row by row.</summary>
    public double[] Times(double[] block, int columns)
    {
        double[] product = new double[block.Length];
        for (int row = 0; row < Size; row++)
        {
            for (int column = first[row]; column <= row; column++)
            {
                double entry = entries[origin[row] + column];
                AddScaled(product.AsSpan(row * columns, columns), block.AsSpan(column * columns, columns), entry);
                if (column < row)
                {
                    AddScaled(product.AsSpan(column * columns, columns), block.AsSpan(row * columns, columns), entry);
                }
            }
        }

        return product;
    }

    /// <summary>Replaces the matrix with L and 1/D of its factors L·D·Lᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factorize()
    {
        for (int row = 0; row < Size; row++)
        {
            int here = origin[row];
            for (int column = first[row]; column < row; column++)
            {
                double sum = 0;
                for (int k = Math.Max(first[row], first[column]), there = origin[column]; k < column; k++)
                {
                    sum += entries[here + k] * entries[there + k];
                }

                entries[here + column] -= sum;
            }

            double pivot = entries[here + row];
            for (int column = first[row]; column < row; column++)
            {
                double multiplier = entries[here + column] * entries[origin[column] + column];
                pivot -= multiplier * entries[here + column];
                entries[here + column] = multiplier;
            }

            entries[here + row] = pivot > 0
                ? 1 / pivot
                : throw new ArithmeticException("The strip model's matrix is not positive definite.");
        }
    }

    /// <summary>
    /// After <see cref="Factorize"/>: replaces a block of right-hand sides, stored row by row, with the solutions.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] block, int columns)
    {
        for (int row = 0; row < Size; row++)
        {
            for (int column = first[row]; column < row; column++)
            {
                double factor = -entries[origin[row] + column];
                AddScaled(block.AsSpan(row * columns, columns), block.AsSpan(column * columns, columns), factor);
            }
        }

        for (int row = 0; row < Size; row++)
        {
            double inverse = entries[origin[row] + row];
            foreach (ref double value in block.AsSpan(row * columns, columns))
            {
                value *= inverse;
            }
        }

        for (int row = Size - 1; row > 0; row--)
        {
            for (int column = first[row]; column < row; column++)
            {
                double factor = -entries[origin[row] + column];
                AddScaled(block.AsSpan(column * columns, columns), block.AsSpan(row * columns, columns), factor);
            }
        }
    }

    /// <summary>Element by element and without fused operations, so every processor gives the same bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        Span<Vector<double>> targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        ReadOnlySpan<Vector<double>> sources = MemoryMarshal.Cast<double, Vector<double>>(source);
        for (int i = 0; i < targets.Length; i++)
        {
            targets[i] += sources[i] * factor;
        }

        for (int i = targets.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += source[i] * factor;
        }
    }
}
