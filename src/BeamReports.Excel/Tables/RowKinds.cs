using System.Text.RegularExpressions;
using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;

namespace BeamReports.Excel.Tables;

internal enum RowKind
{
    Data,

    /// <summary>A subheading or a line of signatures, which is plainly no member.</summary>
    Caption,

    /// <summary>A total or a remark, which the user is told was skipped.</summary>
    Remark,
}

/// <summary>Tells the rows of members from subheadings, totals, remarks and signatures.</summary>
internal static partial class RowKinds
{
    private const int WordsOfARemark = 5;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(@"^(итого?|всего|сумма|общий итог|totals?|sub-?total|sum|grand total|σ|∑)([ :].*)?$", AnyCase)]
    private static partial Regex TotalLabel { get; }

    [GeneratedRegex(@"^(разраб|провер|пров\.|состав|выполн|исполн|утвер|соглас|рассчит|н\. ?контр|нормоконтр|гип\b"
        + @"|гап\b|гл\. ?(инж|спец|констр)|главный|нач\.|начальник|рук\.|руководитель"
        + @"|(вед\. ?|ведущий )?инженер|конструктор|дата\b"
        + @"|(prepared|checked|approved|designed|drawn|reviewed)\b|engineer|signed|signature|date\b)", AnyCase)]
    private static partial Regex Signature { get; }

    [GeneratedRegex(@"этаж|отм\b|отметк|перекрыти|покрыти|кровл|подвал|секци|блок\b|корпус|осях|^балки|^ригели|^прогоны"
        + @"|^перемычки|\b(floor|level|roof|storey|basement|block|zone|beams|lintels|purlins)\b", AnyCase)]
    private static partial Regex Subheading { get; }

    public static RowKind Of(SheetTable table, int index)
    {
        GridRow row = table.View.Grid.Rows[index];
        TableColumn[] filled = [.. table.All.Where(column => row[column.Number] is { IsEmpty: false, IsDash: false })];
        if (!filled.Any(column => column.Fault is not null || IsRead(column)))
        {
            return RowKind.Caption;
        }

        Cell first = row[filled[0].Number];
        bool isText = first.Kind is CellKind.Text or CellKind.TooLong;
        if (filled.Length == 1 && isText)
        {
            return OfLoneText(table, first);
        }

        bool hasKeyValue = filled.Any(column => IsKey(column) && row[column.Number].StartsWithDigit);
        if (isText && !hasKeyValue && Signature.IsMatch(first.Shown))
        {
            return RowKind.Caption;
        }

        return IsTotal(table, index, filled) ? RowKind.Remark : RowKind.Data;
    }

    private static RowKind OfLoneText(SheetTable table, Cell cell)
    {
        string text = cell.Shown;
        Area? merge = table.View.Grid.MergeAt(cell.Row, cell.Column);
        if (merge is not null && table.All.Count(column => merge.Contains(cell.Row, column.Number)) > 1)
        {
            return RowKind.Caption;
        }

        bool isRemark = text.Count(c => c == ' ') + 1 >= WordsOfARemark || text.Contains(':', StringComparison.Ordinal);
        bool isUnderMark = cell.Column <= table.Numbers.GetValueOrDefault(Field.Mark);
        if (Signature.IsMatch(text) || (!isRemark && isUnderMark && Subheading.IsMatch(text)))
        {
            return RowKind.Caption;
        }

        bool isWords = isUnderMark && text.Length >= 5 && !text.Any(char.IsAsciiDigit) && table.Layout.HoldsMembers;
        return isRemark || isWords || TotalLabel.IsMatch(text) ? RowKind.Remark : RowKind.Data;
    }

    private static bool IsRead(TableColumn column) =>
        column.Role is not (null or Role.Harmless) && column.Field != Field.Note;

    /// <summary>No row of its sheet can do without one of these.</summary>
    private static bool IsKey(TableColumn column) => column.Role is Role.NumberedSpan or Role.Load
        || column.Field?.IsAnyOf(Field.Spans, Field.Type, Field.EndX, Field.Shape, Field.Moment) == true;

    /// <summary>A member may be named "Total", so the label alone does not make a total.</summary>
    private static bool IsTotal(SheetTable table, int index, TableColumn[] filled)
    {
        List<GridRow> rows = table.View.Grid.Rows;
        GridRow row = rows[index];
        Match label = Label(row);
        bool hasMark = filled.Any(column => column.Field == Field.Mark);
        TableColumn[] values = [.. filled.Where(column => column.Role is not (null or Role.Harmless)
            && column.Field?.IsAnyOf(Field.Mark, Field.Note) != true && !TotalLabel.IsMatch(row[column.Number].Shown))];
        if (!label.Success && (hasMark || !table.Layout.HoldsMembers))
        {
            return false;
        }

        bool hasWords = values.Select(column => row[column.Number])
            .Any(cell => cell.Kind == CellKind.Text && NumberIn(table, cell) is null);
        bool hasStiffness = values.Any(column => column.Field == Field.ElasticModulus);
        if (label.Success && (!values.Any(IsKey) || (!hasWords && !hasStiffness)))
        {
            return true;
        }

        int first = index;
        while (first > table.Area.Header.DataIndex && !Label(rows[first - 1]).Success)
        {
            first--;
        }

        return !hasWords && index - first > 1 && values.All(column => IsSum(column.Number));

        bool IsSum(int column) => NumberIn(table, row[column]) is { } total
            && Math.Abs(total - SumAbove(column)) <= 1e-3 * Math.Abs(total);

        double SumAbove(int column) => rows[first..index].Sum(other => NumberIn(table, other[column]) ?? 0);
    }

    private static Match Label(GridRow row) =>
        row.Cells[0].Kind == CellKind.Text ? TotalLabel.Match(row.Cells[0].Text!) : Match.Empty;

    private static double? NumberIn(SheetTable table, Cell cell)
    {
        if (cell.IsNumber)
        {
            return cell.Number;
        }

        return table.Notation.Read(cell.Shown) is { Error: null, Value: (var number, "") } ? number : null;
    }
}
