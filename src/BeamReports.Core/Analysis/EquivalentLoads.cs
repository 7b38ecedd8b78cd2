using BeamReports.Core.Model;

namespace BeamReports.Core.Analysis;

/// <summary>
/// The loads under which a statically determinate span has the given forces of one case. Between stations M is a
/// cubic, which a linear load makes; a jump in Q is a force, and a jump in M or a moment at an end is a couple.
/// </summary>
internal sealed class EquivalentLoads
{
    /// <summary>What is smaller than this share of the largest moment is the rounding of the arithmetic.</summary>
    private const double Noise = 1e-9;

    private readonly List<Load> loads = [];
    private readonly ForceCase forces;
    private readonly double length;
    private readonly double leastMoment;

    private EquivalentLoads(ForceCase forces, double length)
    {
        this.forces = forces;
        this.length = length;
        leastMoment = Noise * forces.Rows.Max(row => Math.Abs(row.Moment ?? 0) + (length * Math.Abs(row.Shear ?? 0)));
    }

    /// <summary>Each load with the number, from 1, of its case.</summary>
    public static IEnumerable<(Load Load, int Number)> Of(Beam beam)
    {
        if (beam.Trial?.Row is { } row)
        {
            List<Load> constant = new EquivalentLoads(CutSection.Diagrams(row, beam.Length), beam.Length).Build(beam);
            return constant.Select(load => (load with { LoadFactor = 1 }, 1));
        }

        return ForceCase.AllOf(beam).SelectMany((forces, i) =>
            new EquivalentLoads(forces, beam.Length).Build(beam).Select(load => (load, i + 1)));
    }

    /// <summary>Where Q is not given, it is the slope of a parabola through three stations, taken in threes.</summary>
    private static IEnumerable<Piece> Pieces(List<ForceRow> run)
    {
        for (int i = 0; i + 1 < run.Count; i++)
        {
            int first = Math.Max(0, Math.Min(i - (i % 2), run.Count - 3));
            List<ForceRow> near = run[first..Math.Min(first + 3, run.Count)];
            yield return new Piece(Cut(run[i], near), Cut(run[i + 1], near));
        }
    }

    private static CutForces Cut(ForceRow row, List<ForceRow> near)
    {
        double x = row.X!.Value;
        return new CutForces(x, row.Moment ?? 0, row.Shear ?? SlopeAt(x, near));
    }

    /// <summary>Of the line through two stations, or the parabola through three.</summary>
    private static double SlopeAt(double x, List<ForceRow> near)
    {
        double[] at = [.. near.Select(row => row.X!.Value)];
        double Chord(int i) => ((near[i + 1].Moment ?? 0) - (near[i].Moment ?? 0)) / (at[i + 1] - at[i]);
        double bow = near.Count == 3 ? (Chord(1) - Chord(0)) / (at[2] - at[0]) : 0;
        return Chord(0) + (bow * ((2 * x) - at[0] - at[1]));
    }

    private List<Load> Build(Beam beam)
    {
        Piece[] pieces = [.. forces.Runs().SelectMany(Pieces)];
        if (beam.RightEnd != EndCondition.Free)
        {
            AddJump(new CutForces(0, 0, 0), pieces[0].Left, isSupported: beam.LeftEnd != EndCondition.Free);
        }

        for (int i = 0; i < pieces.Length; i++)
        {
            AddDistributed(pieces[i]);
            if (i + 1 < pieces.Length)
            {
                AddJump(pieces[i].Right, pieces[i + 1].Left, isSupported: false);
            }
        }

        if (beam.LeftEnd != EndCondition.Free)
        {
            AddJump(pieces[^1].Right, new CutForces(length, 0, 0), isSupported: beam.RightEnd != EndCondition.Free);
        }

        AddSteps(LoadType.Axial, row => (beam.Trial?.AxialSign ?? 1) * row.Axial);
        AddSteps(LoadType.Torque, row => row.Torque);
        return loads;
    }

    private void AddJump(CutForces left, CutForces right, bool isSupported)
    {
        double force = left.Shear - right.Shear;
        if (!isSupported && Math.Abs(force) * length > leastMoment)
        {
            loads.Add(new Load(forces.Case, LoadType.Force, force) { X = left.X });
        }

        double couple = right.Moment - left.Moment;
        if (Math.Abs(couple) > leastMoment)
        {
            loads.Add(new Load(forces.Case, LoadType.Moment, couple) { X = left.X });
        }
    }

    private void AddDistributed(Piece piece)
    {
        bool AreAlike(double load, double other) => Math.Abs(load - other) * length * length <= leastMoment;

        (double start, double end) = piece.Load();
        if (AreAlike(start, 0) && AreAlike(end, 0))
        {
            return;
        }

        // One uniform load stays one, however many stations it passes, since some rules go by the kind of load.
        bool isUniform = AreAlike(start, end);
        int last = loads.FindLastIndex(load => load.Type == LoadType.Distributed);
        if (isUniform && last >= 0 && loads[last] is { EndValue: null } before
            && piece.Left.X - before.EndX <= Beam.SamePoint && AreAlike(before.Value, start))
        {
            loads[last] = before with { EndX = piece.Right.X };
            return;
        }

        loads.Add(new Load(forces.Case, LoadType.Distributed, start)
        {
            EndValue = isUniform ? null : end,
            X = piece.Left.X,
            EndX = piece.Right.X,
        });
    }

    /// <summary>N and T keep a station's value halfway to the next, so that each given value is checked.</summary>
    private void AddSteps(LoadType type, Func<ForceRow, double?> valueOf)
    {
        IReadOnlyList<ForceRow> rows = forces.Rows;
        double from = 0;
        for (int i = 0; i < rows.Count; i++)
        {
            bool isLast = i + 1 == rows.Count;
            if (isLast || valueOf(rows[i + 1]) != valueOf(rows[i]))
            {
                double to = isLast ? length : (rows[i].X + rows[i + 1].X)!.Value / 2;
                if (valueOf(rows[i]) is { } value and not 0)
                {
                    loads.Add(new Load(forces.Case, type, value) { X = from, EndX = to });
                }

                from = to;
            }
        }
    }

    private readonly record struct CutForces(double X, double Moment, double Shear);

    private readonly record struct Piece(CutForces Left, CutForces Right)
    {
        /// <summary>q = −M″ at both ends of the cubic that has these M and Q.</summary>
        public (double Start, double End) Load()
        {
            double run = Right.X - Left.X;
            double chord = (Right.Moment - Left.Moment) / run;
            double start = ((4 * Left.Shear) + (2 * Right.Shear) - (6 * chord)) / run;
            double end = ((6 * chord) - (2 * Left.Shear) - (4 * Right.Shear)) / run;
            return (start, end);
        }
    }
}
