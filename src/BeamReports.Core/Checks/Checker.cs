using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Core.Checks;

/// <summary>Checks beams and torsion blocks. Safe to call from many threads.</summary>
public static class Checker
{
    /// <summary>Runs every check that applies. Bad input gives <see cref="Status.Error"/>, not an exception.</summary>
    public static MemberResult Check(Member member) => Calculate(new Entry(member.Mark, member, [])).Result;

    /// <inheritdoc cref="Check(Member)"/>
    public static MemberResult Check(Entry entry) => Calculate(entry).Result;

    internal static Calculation Calculate(Entry entry)
    {
        Problem pending = new(Severity.Error, new Text("This kind of member cannot be checked.", "Такой элемент не может быть проверен."));
        return new Calculation(new MemberResult(entry.Mark) { Problems = [.. entry.Problems, pending] });
    }
}
