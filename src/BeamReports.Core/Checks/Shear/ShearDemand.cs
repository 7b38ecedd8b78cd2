using BeamReports.Core.Analysis;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks.Shear;

/// <summary>The design shear of one sign that a section must carry, under the worst arrangement of the loads.</summary>
internal sealed class ShearDemand
{
    private readonly Superposition loads;
    private readonly Mesh mesh;
    private readonly bool hasRules;
    private readonly Diagram[] shears;
    private readonly AppliedLoad[][] spread;

    public ShearDemand(Scheme scheme, Superposition loads)
    {
        static bool IsSpread(AppliedLoad load) => load is { IsTemporary: true, Type: LoadType.Distributed };

        this.loads = loads;
        mesh = scheme.Mesh;
        hasRules = scheme.Loads.Rules.Apply;
        shears = [.. loads.Parts.Select(part => part.Shear)];
        spread = [.. loads.Parts.Select(part => part.Loads.Where(IsSpread).ToArray())];
    }

    /// <summary>At a normal section, times the sign.</summary>
    public double At(int sign, Station at) => Over(sign, at, at);

    /// <summary>On an inclined section, times the sign.</summary>
    public double Over(int sign, Station start, Station end)
    {
        if (hasRules)
        {
            (double atEnd, double along) = Split(sign, start, end);
            return ShearStrength<Real>.Demand(atEnd, along).Value;
        }

        // With no rule between the parts, each acts where it does harm; the last always acts.
        double from = mesh.X(start);
        double to = mesh.X(end);
        double sum = 0;
        for (int i = 0; i < shears.Length; i++)
        {
            double effect = ShearStrength<Real>.Demand(sign * shears[i][end], Relief(spread[i], sign, from, to)).Value;
            sum += i == shears.Length - 1 ? effect : Math.Max(effect, 0);
        }

        return sum;
    }

    /// <summary>The shear at a section's end, and the temporary distributed load along it.</summary>
    public (double AtEnd, double LoadAlong) Split(int sign, Station start, Station end)
    {
        double from = mesh.X(start);
        double to = mesh.X(end);
        double AtEnd(LoadPart part) => sign * part.Shear[end];
        double Along(LoadPart part) => Relief(spread[Array.IndexOf(shears, part.Shear)], sign, from, to);

        Arrangement worst = loads.Worst(part => ShearStrength<Real>.Demand(AtEnd(part), Along(part)).Value);
        return (worst.Sum(AtEnd), worst.Sum(Along));
    }

    private static double Relief(AppliedLoad[] spread, int sign, double from, double to)
    {
        double relief = 0;
        foreach (AppliedLoad load in spread)
        {
            double left = Math.Max(load.From, Math.Min(from, to));
            double right = Math.Min(load.To, Math.Max(from, to));
            if (right > left)
            {
                double middle = (((left + right) / 2) - load.From) / (load.To - load.From);
                double resultant = double.Lerp(load.Value, load.EndValue, middle) * (right - left);
                relief += Math.Max(0, sign * Math.Sign(to - from) * resultant);
            }
        }

        return relief;
    }
}
