using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>Whether the rows of one load case make diagrams over the whole span, with M and Q in agreement.</summary>
internal sealed class DiagramRules(InputFaults faults, ForceCase forces, double length)
{
    /// <summary>
    /// The mean Q of a length is within a quarter of the largest of its ends' under a triangular load.
    /// </summary>
    private const double MostMismatch = 0.34;

    private readonly IReadOnlyList<ForceRow> rows = forces.Rows;
    private readonly Text name = forces.Case.Keyword();

    public void Check()
    {
        if (!(CoversSpan() & HasPairsAtMost() & AreColumnsWhole()))
        {
            return;
        }

        (ForceRow Left, ForceRow Right)[] lengths = [.. forces.Runs()
            .SelectMany(run => run.Zip(run.Skip(1)))
            .Where(ends => ends is { First.Shear: not null, Second.Shear: not null })];
        CheckShear(lengths);
        WarnOfUplift(lengths);
    }

    /// <summary>By how much the mean of the two Q misses the slope of M, as a moment.</summary>
    private static double Mismatch((ForceRow Left, ForceRow Right) ends, int signOfShear)
    {
        double meanShear = (ends.Left.Shear + ends.Right.Shear)!.Value / 2;
        double rise = (ends.Right.Moment - ends.Left.Moment)!.Value;
        return Math.Abs(rise - (signOfShear * meanShear * (ends.Right.X - ends.Left.X)!.Value));
    }

    private bool CoversSpan()
    {
        ForceRow? blamed = rows[0].X > Beam.SamePoint ? rows[0]
            : rows[^1].X < length - Beam.SamePoint ? rows[^1]
            : null;
        if (blamed is not null)
        {
            Text span = Unit.M.Show(length, ValueForm.Digits);
            faults.Error(blamed.Origin, Field.X, Text.Of(
                $"the forces of the case “{name}” must be given at both ends, x = 0 and x = {span}.",
                $"усилия вида «{name}» нужно задать на обоих концах: при x = 0 и x = {span}."));
        }

        return blamed is null;
    }

    /// <summary>A run of one station is a second row at an end, or a third at one x.</summary>
    private bool HasPairsAtMost()
    {
        if (forces.Runs().Find(run => run.Count == 1) is not [var lone] || rows.Count == 1)
        {
            return true;
        }

        faults.Error(lone.Origin, Field.X, Text.Of(
            $"too many rows of the case “{name}” stand here: two make a jump inside the span, and an end takes one.",
            $"здесь лишние строки вида «{name}»: две задают скачок внутри пролёта, а на конце нужна одна."));
        return false;
    }

    /// <summary>Q may have gaps, since M gives it.</summary>
    private bool AreColumnsWhole()
    {
        bool bends = rows.Any(row => (row.Moment ?? row.Shear) is not null);
        return IsWhole(Field.Moment, row => row.Moment, bends)
            & IsWhole(Field.Axial, row => row.Axial, rows.Any(row => row.Axial is not null))
            & IsWhole(Field.TwistingMoment, row => row.Torque, rows.Any(row => row.Torque is not null));
    }

    private bool IsWhole(Field field, Func<ForceRow, double?> value, bool isNeeded)
    {
        if (!isNeeded || rows.FirstOrDefault(row => value(row) is null) is not { } gap)
        {
            return true;
        }

        faults.Error(gap.Origin, field, Text.Of(
            $"the case “{name}” needs it at each of its stations. Write 0 where it is zero.",
            $"для вида «{name}» это усилие нужно в каждом сечении. Где оно равно нулю, напишите 0."));
        return false;
    }

    private void CheckShear((ForceRow Left, ForceRow Right)[] lengths)
    {
        double largest = rows.Max(row => Math.Abs(row.Shear ?? 0));
        double noise = 0.01 * rows.Max(row => Math.Abs(row.Moment ?? 0));
        bool Agrees((ForceRow Left, ForceRow Right) ends, int sign) =>
            Mismatch(ends, sign) <= noise + (MostMismatch * largest * (ends.Right.X - ends.Left.X));

        if (Array.Find(lengths, ends => !Agrees(ends, 1)) is not ({ } left, { } right))
        {
            return;
        }

        if (lengths.All(ends => Agrees(ends, -1)))
        {
            faults.Error(left.Origin, Field.Shear, new(
                "M and Q have opposite signs. M is positive when it sags, and Q where M grows with x.",
                "знаки M и Q не согласованы. M положителен при растяжении низа, а Q — там, где M растёт по x."));
            return;
        }

        Text where = Text.Of($"x = {Unit.M.Show(left.X!.Value)} … {Unit.M.Show(right.X!.Value)}");
        Text advice = new(
            "Check the units, and give two rows at each force or moment.",
            "Проверьте единицы и задайте по две строки под каждой силой и моментом.");
        faults.Warning(left.Origin, Field.Shear, Text.Of(
            $"it does not agree with the change of M over {where}. {advice}",
            $"не согласуется с изменением M при {where}. {advice}"));
    }

    /// <summary>
    /// Weight acts downward, so Q falls along the beam. If it rises, the signs are probably another's.
    /// </summary>
    private void WarnOfUplift((ForceRow Left, ForceRow Right)[] lengths)
    {
        double largest = rows.Max(row => Math.Abs(row.Shear ?? 0));
        bool rises = lengths.Length > 0
            ? lengths[^1].Right.Shear - lengths[0].Left.Shear > 0.05 * largest
            : SlopeRises();
        if (forces.Case == LoadCase.Permanent && rises)
        {
            faults.Warning(rows[0].Origin, Field.Moment, new(
                "these are the forces of an upward permanent load. M is positive when the bottom is in tension.",
                "такие усилия даёт постоянная нагрузка, направленная вверх. M положителен при растяжении низа."));
        }
    }

    private bool SlopeRises()
    {
        double? first = (rows[1].Moment - rows[0].Moment) / (rows[1].X - rows[0].X);
        double? last = (rows[^1].Moment - rows[^2].Moment) / (rows[^1].X - rows[^2].X);
        return last - first > 0.05 * Math.Max(Math.Abs(first ?? 0), Math.Abs(last ?? 0));
    }
}
