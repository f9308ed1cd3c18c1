package number

import (
	"dsmw/solver/format/internal/draft"
	"dsmw/solver/message"
)

// SettleComma decides what the comma is in the likes of "1,234", where no other number
// tells, and gives a notice. Semicolons between the cells speak for a decimal comma.
func SettleComma(text string, separator byte, account *draft.Account) Mark {
	if separator == ';' {
		account.Notice(message.New(`In "{1}" the comma was taken as decimal. If it groups thousands, set the decimal mark to point.`, text))
		return Comma
	}
	account.Notice(message.New(`In "{1}" the comma was taken to group thousands. If it marks decimals, set the decimal mark to comma.`, text))
	return Point
}
