using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Steel;

/// <summary>Steps that are worked now and printed later, if their case turns out to govern.</summary>
internal sealed class StepLog
{
    private readonly List<Action<SheetWriter>> lines = [];

    /// <returns>The result, as a symbol for later steps.</returns>
    public Term Step(Text description, Text clause, string symbol, Term formula, Unit? unit = null)
    {
        lines.Add(sheet => sheet.Step(description, clause, symbol, formula, unit ?? Unit.None));
        return Term.Of(symbol, formula.Value, unit);
    }

    public void Paragraph(string english, string russian) => lines.Add(sheet => sheet.Paragraph(english, russian));

    public void Print(SheetWriter sheet) => lines.ForEach(line => line(sheet));
}
