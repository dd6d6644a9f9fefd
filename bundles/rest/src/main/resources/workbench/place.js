// The addresses of the views.

export const addressOf = place => `#${new URLSearchParams(place)}`;

export function goTo(place) {
  location.hash = addressOf(place);
}
